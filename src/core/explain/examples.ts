export const examples = [
  { name: 'Underscores', code: 'words.filter(_.nonEmpty).map(pad(_, 8)).reduce(_ + _)' },
  {
    name: 'A for with a guard',
    code: `for {
  order <- orders
  if order.isPaid
  Some(item) <- order.items
  cost = item.price * item.count
} yield (item.name, cost)`,
  },
  { name: 'Precedence', code: '1 to n - 1 map square contains a + b * c' },
  { name: 'Operators that end in a colon', code: 'val xs = 1 :: 2 :: Nil\n(0 /: xs)(_ + _)' },
  { name: 'Assignment operators', code: 'total += price\nseen ::= name' },
  {
    name: 'Scala 3',
    code: `for
  case (name, Some(age)) <- people
  if age >= 18
do println(name)`,
  },
  {
    name: 'A REPL session',
    code: `scala> val ages = Map("Ada" -> 36)
val ages: Map[String, Int] = Map(Ada -> 36)

scala> ages get "Ada" map (_ + 1)
val res0: Option[Int] = Some(37)`,
  },
];
