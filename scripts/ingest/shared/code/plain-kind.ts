import { KEYWORDS } from '../../../../src/core/scala/tokens.ts';

/** `42`, `true`, `Count: 3`. */
const PRINTED = /^[-\d.,\s]*\d$|^(?:true|false)$|^[A-Z][\w ,-]*: (?!.*(?:=>|[[{;]))/;
/** What `getClass` prints, or bytes that are no text. */
const DUMPED = /^class (?:[a-z]\w*\.)+[A-Z]|\uFFFD.*\uFFFD/;
/** A reply of the REPL, copied without its `res0:`. */
const TYPED_VALUE = /^(?:[a-z]\w*\.)*[A-Z][a-z]\w*\[[A-Z(].*\] = [A-Z]\w*\(.*\)$/;
/** A table, a tree, an address, a path or a command's option. */
const DRAWN_OR_NAMED =
  /^\+-{3,}|^\|--|^[│├└]|^(?:[A-Z]+ )?[a-z]+:\/\/|^(?:~|\$\w+)?\/\w\S*\/|^--?[A-Za-z][\w-]{2,}[:= ]/;
/** What a program has and its output seldom does: a definition, a block, a lambda, a call, a comment or data. */
const STATEMENT =
  /^(?:va[lr]|def|fun|import|class|object) |[;{}]$|=>|\.[a-z]\w*\(|^[a-z]\w*\(|^(?:\/[/*]|[<{$])/;
const SENTENCE = /^[A-Z][a-z]*,?(?: [A-Za-z]+,?){4}/;
const PUNCTUATED = /[(){}[\]=_<+*]|\w\.[a-z]|::|->|\/\/|^[#@]/i;

/** Whether a block is a machine's words, although the values in it are spelled like code. */
export function isPrintout(lines: string[], announced: boolean): boolean {
  if (lines.every((line) => DUMPED.test(line) || TYPED_VALUE.test(line))) return true;
  return announced && !lines.some((line) => STATEMENT.test(line));
}

/** For a block in which no line speaks for a language: whether it is no program at all. */
export function plainKind(lines: string[]): 'output' | 'text' | undefined {
  if (lines.every((line) => PRINTED.test(line) || DUMPED.test(line))) return 'output';
  if (lines.some((line) => /[;{}]$|^\/[/*]/.test(line))) return undefined;
  if (lines.some((line) => DRAWN_OR_NAMED.test(line)) || SENTENCE.test(lines[0] ?? '')) return 'text';
  // `xs map f` has no punctuation either, so some line must also start like a sentence.
  const looksTyped = (line: string) => PUNCTUATED.test(line) || KEYWORDS.has(line.split(' ')[0] ?? '');
  return !lines.some(looksTyped) && lines.some((line) => /^[A-Z]\w*[:,]? \w/.test(line)) ? 'text' : undefined;
}
