// Everyday words that programmers use for one another. Scala's own terms are in each concept's `synonyms`.
import { stem } from '../terms.ts';

/** One group a line. A word with a colon leads to the others, which do not lead back to it. */
const GROUPS = `
  create creation construct build instantiate initialize
  add append insert
  prepend: cons :: +:
  remove delete drop
  join concatenate concat mkString
  merge combine union
  split partition divide
  convert conversion transform
  change modify update mutate
  replace substitute
  check test verify
  find search lookup locate
  retrieve fetch access extract
  iterate loop traverse foreach
  call invoke invocation
  define definition declare declaration
  keep preserve retain
  lose loss lost
  compare comparison
  equal equality ==
  differ difference versus vs
  same identical equivalent
  sort order
  duplicate distinct unique dedupe
  count number size length
  sum total
  largest biggest maximum max highest
  smallest minimum min lowest
  first head
  element item entry
  index indices position nth
  parameter argument param arg
  function method
  variable var
  field attribute property member
  string text
  character char
  integer int
  number numeric
  boolean bool
  sequence seq
  collection container traversable
  condition predicate criteria criterion constraint
  multiple several many
  single one
  two twice double
  nested inner
  empty blank
  missing absent
  default fallback
  error fail complain reject
  exception throw crash
  warning warn
  suppress silence ignore
  slow fast speed performance efficient
  memory heap
  expand expansion desugar rewrite translate sugar
  shorthand shorter concise shortcut
  omit skip
  print println display
  return result yield
  chain pipeline
  compose composition
  resolve resolution
  ambiguous ambiguity
  subclass subtype inherit extend
  cast asInstanceOf
  parentheses parenthesis parens brackets
  braces curly
  newline linebreak line
  documentation docs scaladoc
  underscore: _ placeholder
  wildcard: _ underscore
  arrow: -> => <-
  star: * asterisk
  asterisk: * star
  plus: + ++
  colon: ::
  tilde: ~
  hash: #`;

const related = new Map<string, Set<string>>();
for (const line of GROUPS.trim().split('\n')) {
  const words = line.trim().split(' ');
  const isOneWay = /^\w+:$/.test(words[0] ?? '');
  const keys = words.map((word) => (/^[a-z]/.test(word) ? stem(word.replace(':', '')) : word));
  for (const key of keys.slice(0, isOneWay ? 1 : undefined).filter((key) => /^[a-z]/.test(key))) {
    related.set(key, new Set([...(related.get(key) ?? []), ...keys.filter((other) => other !== key)]));
  }
}

/** The index keys of the words that may stand for the word with this key. */
export const relatedKeys = (key: string): string[] => [...(related.get(key) ?? [])];
