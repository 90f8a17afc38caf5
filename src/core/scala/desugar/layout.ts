import { tokenize } from '../tokens.ts';

/** Stands for a line break inside a string while code is moved, so that indenting cannot change the string. */
export const PROTECTED_BREAK = '\r';

export const INDENT = '  ';

/** The indentation of the line that holds `offset`. */
export function marginAt(code: string, offset: number): string {
  const lineStart = code.slice(0, offset).lastIndexOf('\n') + 1;
  return /^[ \t]*/.exec(code.slice(lineStart, offset))![0];
}

/** Indents every line but the first, which continues a line of other text. */
export const hang = (text: string, margin = INDENT) => text.replace(/\n(?!\n)/g, `\n${margin}`);

/** The reverse of `hang`. */
export const unhang = (text: string, margin: string) =>
  text.replace(/\n([ \t]*)/g, (_, found: string) => `\n${found.slice(margin.length)}`);

export const braced = (lines: string, opening = '') => `{${opening}\n${INDENT}${hang(lines)}\n}`;

export const commentsIn = (text: string) => tokenize(text).filter(({ kind }) => kind === 'comment');

/** Splits off the white space and comments that end `text`. */
export function splitTrailing(text: string): [code: string, trailing: string] {
  const end = tokenize(text).findLast(({ kind }) => kind !== 'comment')?.end ?? 0;
  return [text.slice(0, end), text.slice(end)];
}
