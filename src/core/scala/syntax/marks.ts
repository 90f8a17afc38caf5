import { type Token, tokenize } from '../tokens.ts';

/** A token with its place in the layout. An opening bracket that is closed knows where. */
export interface Mark extends Token {
  /** The indentation of its line. */
  indent: number;
  startsLine: boolean;
  followsBlankLine: boolean;
  /** How many marks further on the matching bracket stands. */
  reach?: number;
  isUnmatched?: boolean;
}

const OPENER: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** The tokens of `code` without its comments, with brackets paired. */
export function readMarks(code: string): Mark[] {
  const marks: Mark[] = [];
  let indent = 0;
  for (const token of tokenize(code)) {
    if (token.kind === 'comment') continue;
    const gap = code.slice(marks.at(-1)?.end ?? 0, token.start).split('\n');
    const startsLine = gap.length > 1 || marks.length === 0;
    if (startsLine) indent = gap.at(-1)?.length ?? 0;
    const followsBlankLine = gap.slice(1, -1).some((line) => line.trim() === '');
    marks.push({ ...token, indent, startsLine, followsBlankLine });
  }
  pairBrackets(marks);
  return marks;
}

function pairBrackets(marks: Mark[]): void {
  const open: { mark: Mark; index: number }[] = [];
  let openBraces = 0;
  for (const [index, mark] of marks.entries()) {
    if (mark.kind !== 'open' && mark.kind !== 'close') continue;
    mark.isUnmatched = true;
    if (mark.kind === 'open') {
      open.push({ mark, index });
      if (mark.text === '{') openBraces++;
      continue;
    }
    // A forgotten `)` spoils its own block and no more.
    if (mark.text === '}' && openBraces > 0) {
      while (open.at(-1)?.mark.text !== '{') open.pop();
      openBraces--;
    }
    const opener = open.at(-1);
    if (!opener || opener.mark.text !== OPENER[mark.text]) continue;
    open.pop();
    opener.mark.reach = index - opener.index;
    opener.mark.isUnmatched = mark.isUnmatched = false;
  }
}

/** The marks outside all brackets, each with its index. A pair of brackets counts as its opener. */
export function* outermost(marks: readonly Mark[]): Generator<[number, Mark]> {
  for (let index = 0, mark = marks[0]; mark; index += (mark.reach ?? 0) + 1, mark = marks[index])
    yield [index, mark];
}
