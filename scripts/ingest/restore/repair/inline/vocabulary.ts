import { wordSet } from '../../../../../src/core/wording.ts';

/** Names that are not English, so they are code wherever they stand. */
export const ALWAYS_CODE = wordSet(`
  Int Seq Nil AnyRef AnyVal BigInt BigDecimal IndexedSeq LazyList ArrayBuffer ListBuffer HashMap HashSet TreeMap
  TreeSet SortedMap SortedSet ListMap StringBuilder PartialFunction CanBuildFrom ClassTag TypeTag HList HNil Predef
  LinkedList MutableList BitSet SeqView IterableView TraversableView ArrowAssoc HMap
  TraversableOnce IterableOnce Tuple2 Tuple3 Function0 Function1 Function2
  val var def foreach forall println unapply instanceof foo baz xs ys scalac javac foldl foldr
`);

/** Types that are also words: code when their capital is not that of a sentence. */
export const STANDARD_TYPES = wordSet(`
  Any Array Boolean Byte Char Double Either Failure Float Future Iterable Iterator List Long Map None Nothing
  Option Ordering Range Set Some Stream String Success Traversable Try Unit Vector
`);

/** Methods that a thread may discuss without calling them. */
export const STANDARD_METHODS = wordSet(`
  apply update map filter fold reduce collect flatten zip get find exists contains compose lift tupled curried
  head tail sorted partition span
`);

/** Spelled like identifiers, and often found in code, but in prose they name a product or stress a word. */
export const PROPER_NOUNS = wordSet(`
  I Scala Java JavaScript TypeScript Ruby Python Haskell Kotlin Erlang Lisp Clojure Spark Akka Cats Scalaz Shapeless
  Play Spring Boot Hibernate Jackson Maven Gradle Android Kafka Docker Google Apache Oracle Eclipse Windows Linux
  GitHub IntelliJ StackOverflow ScalaTest ScalaDoc JavaDoc JavaFX JUnit MySQL PostgreSQL MongoDB OpenJDK YouTube
  iPhone iPad iOS macOS eBay jQuery gRPC The This That It If In Is For No Not Note
`);

/** Often the name of a value, but in prose the name of a technology. */
export const FORMATS = wordSet('csv db html http jwt pdf rdd sbt sql vs xml');

/** Words that hold a sentence together, though some library has a method of the same name. */
export const FUNCTION_WORDS = wordSet(`
  a an the this that these those it its my your our their each every any some all no not and or but if then else
  than as at by for from in into of on to with until is are was be been has have had do does can will would should
  may might must which what when where how i you we they so such same other first second last next new one two
`);

/** "The `map` method": these say that the word before them is a name. */
export const KINDS_OF_METHOD = wordSet('method methods function functions call calls combinator');
export const KINDS_OF_VALUE = wordSet('variable parameter argument field');
export const KINDS_OF_KEYWORD = wordSet('keyword modifier statement statements clause expression block');
/** The keywords that those words name, since "the `if` statement" has many innocent cousins. */
export const NAMED_KEYWORDS = wordSet(
  'case catch final finally for if implicit import lazy match new override return sealed throw try while yield',
);
/** "`fold` takes": what methods do. */
export const METHOD_VERBS = wordSet('takes returns expects accepts');

/** "Use `fold`": these say that the word after them is a name. */
export const INTRODUCES_METHOD = wordSet(
  'use uses using call calls calling invoke invoking method named called',
);

/** "With `+`": after these a lone symbol is being named, not used as punctuation. */
export const INTRODUCES_SYMBOL = wordSet(
  'the a an with use uses using of that method methods operator operators symbol defines call calling called named second same no replace replaced',
);
export const FOLLOWS_SYMBOL = wordSet('is operator method sign symbol syntax function means');
