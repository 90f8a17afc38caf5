/** Signs are looked for in the start of a line only, which bounds the cost of every pattern. */
export const LONGEST_EXAMINED = 200;

interface Signs {
  /** Lines that hardly any other language has. */
  sure: RegExp;
  /** Lines that a few other languages have too. */
  likely?: RegExp;
  /** A language whose lines count for this one too, once this one has evidence of its own. */
  extends?: string;
  /** Words that give away a thread about this language. */
  topic?: RegExp;
}

export const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'));

const VAL = /^(?:\w+ ){0,2}(?:val [\w(]|var \w.*[^;]$)/;
const JVM_IMPORT = /^(?:import|package) [a-z]\w*\.[\w.*]+$/;
const TYPE_HEADER = /^(?:\w+ )?(?:class|object) [A-Z]\w*(?:\(| ?\{)/;
const JAVA_LIKE = anyOf(
  /^(?:public|private|protected) (?!.*\b(?:def|va[lr]|fun|object) ).*[;{)]$/,
  /^(?:final )?(?:[A-Z][\w.]*(?:<.*>)?|int|long|double|char|var)(?:\[\])* \w+ ?(?:=.*)?;/,
  /^(?:static )?void \w+\(|\bnew \w+<|\);$|^return\b.*;$/,
);
const ANNOTATION = /^[#@][A-Z]\w+(?:\(|$)/;

/** Keyed by Shiki's name for the language. On a tie the earlier one wins. */
export const SIGNS: Record<string, Signs> = {
  scala: {
    sure: anyOf(
      /\bdef [^\s(:[]+ ?(?:\[|: ?[A-Z(]|= |\(.*\).*[={]|\(\w+ ?: ?[A-Z].*[^:]$)/,
      /\bcase (?:class|object) |\bcase .*(?:=>|⇒)|\bmatch ?\{|\bimplicit(?:ly\[| \w)|^(?:sealed )?trait [A-Z]/,
      /^import .*(?:\._|\.\{.*\});?$|^import (?:scala|cats|akka|zio)|\bobject \w+ extends |: ?_\*/,
      /\b(?:List|Seq|Option|Map|Set|Array|Future|Either|[ia]sInstanceOf)\[[A-Z_(]|\(_\.\w|\bfor ?[({].*<-/,
    ),
    likely: anyOf(VAL, JVM_IMPORT, TYPE_HEADER, /\w\)? ?=> |(?<!\.)\bprintln\(|\b(?:List|Seq|Some|Map)\(/),
    topic:
      /\b(?:scala\w*|sbt|akka|shapeless|implicits?|case class(?:es)?|playframework|zio|dotty|tuples?|traits?|fold(?:Left|Right)|pattern match\w*|Seq)\b/gi,
  },
  java: {
    sure: anyOf(
      /^import (?:static )?[a-z]\w*\.[\w.*]+;|^package [\w.]+;|\bSystem\.(?:out|err)\.print.*;|\) throws [A-Z]/,
      /^[#@]Override\b|\bpublic .*\b(?:boolean|implements|extends)\b|\bCollectors\.|\) -> .*[;{]$|\bString(?:\[\])? \w+[,)]/,
      /^(?:(?:private|public|static|final) )*(?:(?:[A-Z]\w*(?:<.*>)?|int|long|double|boolean)(?:\[\])* \w+(?: ?= ?\S|;)|void \w+\()/,
      /\binstanceof [A-Z]|^try ?\(\w+ \w+ =|^for ?\((?:int |;|\w+ \w+ ?:)|\.stream\(\)|\b[A-Z]\w+\.class\b/,
    ),
    likely: anyOf(JAVA_LIKE, ANNOTATION),
    topic:
      /\b(?:java(?!\.[a-z])|spring|beans?|tomcat|jakarta|gradle|hibernate|jpa|maven|junit\d?|jackson|lombok|quarkus|javafx|swing|jdk|mockito)\b/gi,
  },
  kotlin: {
    sure: anyOf(
      /^(?:\w+ ){0,3}fun (?:<.*> ?)?[\w.<>?]+\(|\b(?:data|enum|open) class \w+ ?[(<:]|\bcompanion object ?\{/,
      /\b(?:mutableL|l)istOf[(<]|\b(?:mapOf|setOf|arrayOf)[(<]|\blateinit |\bby lazy\b|\bwhen ?\(.*\) ?\{|\?\.let\b/,
      /^import kotlinx?\.|\bva[lr] \w+ ?: ?\w+(?:<|\?)|::class\b/,
    ),
    likely: anyOf(VAL, JVM_IMPORT, TYPE_HEADER, ANNOTATION, /\{ ?it\b|\{ \w+ ->|(?<!\.)\bprintln\(/),
    topic: /\b(?:kotlin\w*|ktor|jetpack|coroutines?|composable)\b/gi,
  },
  csharp: {
    sure: /^using System\b|\bConsole\.Write|\{ get;|\bforeach ?\(\w+ \w+ in |\bIEnumerable<|\.(?:Select|Where)\(\w+ =>/,
    extends: 'java',
    topic: /\b(?:c#|csharp\b|linq\b)/gi,
  },
  c: {
    extends: 'java',
    sure: /^#include ?<\w+\.h>|\b[mc]alloc\(|^int main\(/,
    topic: /\bC(?= (?:code|program)\b)/g,
  },
  cpp: {
    extends: 'java',
    sure: /^#include ?[<"]|\bstd::(?:cout|endl|vector|string|map|move|\w+_ptr)\b|^int main\(|^template ?<|^#(?:define|ifn?def|pragma) /,
    topic: /\bc\+\+/gi,
  },
  javascript: {
    sure: /\bconsole\.log\(|\bfunction ?\w*\(.*\) ?\{|^(?:export )?const (?:\w+|[{[].*) = |^import .* from ['"]|\bdocument\.(?:get|query)/,
    likely: /^let \w+ = .*;$| === .*[;{]$/,
    topic: /\b(?:javascript|node\.js|jquery|typescript|reactjs)\b/gi,
  },
  python: {
    sure: anyOf(
      /^def \w+\(.*\)(?: -> .+)?:$|^from [\w.]+ import |^import [\w.]+ as [a-z]+$|^>>> |\blambda [\w, ]+:/,
      /^(?:elif .*|for [\w, ]+ in .*|except.*|try):$|\b__\w+__\b|\[.* for \w+ in /,
    ),
    topic: /\b(?:python|pyspark|pandas|django|numpy)\b/gi,
  },
  ruby: {
    sure: /(?:\bdo|\{) ?\|[\w, *]+\||^def self\.|^puts |^require ['"]|^attr_\w+ :|^class \w+ < [A-Z]|\(&[:\w]|^irb\b/,
    likely: /^end$|^elsif |^-> \w+ \{/,
    topic: /\b(?:ruby|rails)\b/gi,
  },
  haskell: {
    sure: anyOf(
      /^(?:[a-z][\w']*|\(\W+\)) :: [^=]*(?:->|=>)(?! ?\d)|^\{-# |^(?:instance|class|module) [A-Z(].* where$/,
      /^(?:data|newtype) [A-Z][\w ]*=|\bderiving \(?[A-Z]|^import (?:qualified |(?:Data|Control)\.)|^(?:Prelude|ghci)>|\(\\\w+ ->/,
      /^[a-z][\w']* :: (?:\(?[A-Z]\w* [a-z].* => |IO \(|Maybe \w|\[\w+\]$)|^main = do$|\[.+ \| \w+ <- /,
      /^(?!va[lr] |def |let )[a-z][\w']* (?:\w+ )*(?:\[\]|\(\w+:[a-z_]\w*\)|\d+) (?:\w+ )*= /,
    ),
    likely: /^[a-z][\w']* :: (?:IO|Int|String|Maybe|\[)|^main = | <\$> /,
    topic: /\b(?:haskell|ghci?|plutus)\b/gi,
  },
  clojure: { sure: /^\((?:defn-?|ns) |\((?:let|fn) \[|^user=> /, topic: /\bclojure\b/gi },
  lisp: {
    sure: /^\((?:def(?:un|ine|macro|var|parameter)|lambda|let\*?|setq|setf|funcall|mapcar|apply) [^=,]*$|^\(.*(?:#'| '\()|^CL-USER\b/,
    topic: /\b(?:lisp|racket)\b/gi,
  },
  erlang: {
    sure: /^-(?:module|export)\(|^[a-z]\w*\([A-Z[\d][^()]*\) ->(?: .*[.;])?$|\b(?:lists|io):[a-z]+\(/,
    topic: /\berlang\b/gi,
  },
  fsharp: {
    sure: /\bprintfn |\|> (?:List|Seq|Array)\.|^open System/,
    likely: /^let (?:rec )?\w[^;]*=[^;]*$|^match .* with$|\(fun \w+ ->/,
    topic: /\b(?:f#|fsharp\b)/gi,
  },
  ocaml: { sure: /^let .*;;$|\bList\.fold_left|\bPrintf\./, topic: /\bocaml\b/gi },
  rust: {
    sure: /^(?:pub )?fn \w+[(<]|\blet mut |\b(?:println|vec)!|^use \w+::|::new\([^)]/,
    topic: /\brust\b/gi,
  },
  go: { sure: /^func [\w(].*\{$|\bfmt\.Print/, topic: /\bgolang\b/gi },
  groovy: {
    sure: /^(?:plugins|dependencies|repositories|android) \{|^(?:(?:test)?[iI]mplementation|classpath|apply plugin:) ?\(?['"]/,
  },
  sql: {
    sure: /^(?:SELECT |INSERT INTO |UPDATE \S+ SET |DELETE FROM |(?:CREATE|ALTER|DROP) [A-Z]+ |WHERE |select .* from |create table |insert into )/,
    likely: /^(?:SELECT$|FROM |(?:ORDER|GROUP) BY |(?:LEFT |INNER )?JOIN |select$|from \w+)/,
  },
  docker: { sure: /^(?:FROM \S+:\S+|RUN |COPY |WORKDIR |ENTRYPOINT |EXPOSE \d)/ },
  shellscript: {
    sure: anyOf(
      /^(?:(?:ba|z)?sh-[\d.]+|[\w.-]+[@#][\w.-]+:\S*)?\$ [\w./]|^#!\/|^export [A-Z_]+=|^(?:fi|done)$|^(?:java|scala|scalac|javac) (?:-|\S+\.(?:scala|java)$)/,
      /^(?:[A-Z]:\\[^>]*)?> ?(?:echo|cd|dir|sbt|mvn|javac?|scalac?) [\w"'/.~-]/,
      /^(?:sudo|bash|echo|javadoc|sbt|mvn|\.\/[\w.-]+|gradle|npm|npx|git|curl|docker|cd|brew|apt(?:-get)?|pip|keytool|mkdir|spark-\w+) [\w"'/.~-]/,
    ),
  },
  xml: {
    sure: /^<(?:\?xml|!--|!DOCTYPE|\/[\w:.-]+>|(?!console>|function\d)[a-zA-Z][\w:.-]*(?:>$|>.*<\/|\/>| [\w:.-]+=))/,
  },
  json: { sure: /^[{[]* ?"[^"]+" ?: ?(?:["{[\d-]|true|false|null)/ },
  properties: { sure: /^[a-z][\w-]*(?:\.[\w-]+){2,} ?=[^;()]*$/ },
  yaml: {
    sure: /^(?:spring|server|services|apiVersion|logging|jobs):(?: \S+)?$/,
    likely: /^(?:- )?[a-z][\w.-]*:(?: [^A-Z;(){=][^;(){=]*[^,;])?$/,
  },
};
