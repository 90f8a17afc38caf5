// What follows the `#` of a thread's address. Published links depend on this grammar: see docs/manual/linking.md.

/** First and last line of a code block, 1-based and inclusive. */
export type LineRange = [first: number, last: number];

export interface Fragment {
  /** The id of an element: `question`, `a-7k2mq`, `c-x41bd` or a heading's. */
  anchor: string;
  lines?: LineRange;
}

const LINES = /^(c-[\da-z]{5})-L(\d+)(?:-L(\d+))?$/;

export const isCodeAnchor = (anchor: string) => /^c-[\da-z]{5}$/.test(anchor);

/** Reads `#c-x41bd-L3-L5`, with or without the `#`. Whatever names no lines is an anchor as it stands. */
export function parseFragment(hash: string): Fragment {
  const text = hash.replace(/^#/, '');
  const [, anchor, from, to = from] = LINES.exec(text) ?? [];
  return anchor ? { anchor, lines: lineRange(Number(from), Number(to)) } : { anchor: text };
}

/** `c-x41bd`, `c-x41bd-L3` or `c-x41bd-L3-L5`, with no `#`. */
export function printFragment({ anchor, lines }: Fragment): string {
  if (!lines) return anchor;
  const [first, last] = lines;
  return `${anchor}-L${first}${last === first ? '' : `-L${last}`}`;
}

export const lineRange = (from: number, to: number): LineRange => [Math.min(from, to), Math.max(from, to)];

/** Whether a block of `length` lines has all of these. */
export const hasLines = (length: number, [first, last]: LineRange) => first >= 1 && last <= length;
