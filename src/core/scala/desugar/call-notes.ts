export const CALL_NOTES = {
  infix: 'An operator is a method of the value on its left: `a op b` is `a.op(b)`.',
  precedence:
    'An operator’s first character decides how tightly it binds. From loosest to tightest: assignments, letters, `|`, `^`, `&`, `= !`, `< >`, `:`, `+ -`, `* / %`, any other symbol.',
  rightAssociative:
    'An operator that ends in `:` is a method of the value on its right, and groups from the right: `a :: b :: c` is `c.::(b).::(a)`.',
  order:
    'The left side still runs first, so it is kept in a `val` where the order could matter. From Scala 2.13 that is not done if the method takes its argument by name.',
  deferred:
    'The right side of `#::` and `#:::` is not run until it is needed. A conversion of it supplies the method.',
  prefix:
    'Only `+`, `-`, `!` and `~` can stand before a value. They call its methods `unary_+`, `unary_-` and so on.',
  postfix:
    'A name with nothing after it is a postfix call. It can swallow the next line, so Scala 2.13 and 3 want `import scala.language.postfixOps`.',
};
