import { indentBraces } from './braces.ts';
import { SCALA_WIDTH } from './bracket-walker.ts';
import { indentByKeywords, RUBY, SHELL, SQL } from './keywords.ts';
import { indentLisp } from './lisp.ts';
import { indentMarkup } from './markup.ts';
import { indentHaskell, indentPython } from './offside.ts';

const bracesOf = (width: number) => (lines: string[]) => indentBraces(lines, width);

const INDENTERS: Record<string, (lines: string[]) => string[]> = {
  scala: (lines) => indentBraces(lines, SCALA_WIDTH, true),
  java: bracesOf(4),
  kotlin: bracesOf(4),
  csharp: bracesOf(4),
  cpp: bracesOf(4),
  groovy: bracesOf(4),
  rust: bracesOf(4),
  go: bracesOf(4),
  javascript: bracesOf(2),
  json: bracesOf(2),
  lisp: indentLisp,
  clojure: indentLisp,
  ruby: (lines) => indentByKeywords(lines, RUBY),
  shellscript: (lines) => indentByKeywords(lines, SHELL),
  sql: (lines) => indentByKeywords(lines, SQL),
  xml: indentMarkup,
  python: indentPython,
  haskell: indentHaskell,
  output: (lines) => lines.map(indentOutputLine),
};

function indentOutputLine(line: string): string {
  if (/^at [^\s(]+\(|^\.\.\. \d+ /.test(line)) return `  ${line}`;
  // The compiler lines up the two types of a mismatch.
  return line.replace(/^found : /, 'found   : ');
}

/** Indents lines that all start at the margin. A language with no rules is left as it is. */
export function indent(lines: string[], lang: string): string[] {
  return INDENTERS[lang]?.(lines) ?? lines;
}
