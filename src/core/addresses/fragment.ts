// What follows the `#` of an address. Published links depend on this grammar: see docs/manual/linking.md.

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

/** `Wildcard type` is `wildcard-type`. A heading of symbols alone has no id. */
export const headingId = (text: string) =>
  text
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-');

// Explain's snippet travels in the fragment, which browsers never send to the host.
const SNIPPET_VERSION = '1';

export const fragmentOf = (code: string) => `#${new URLSearchParams({ v: SNIPPET_VERSION, code })}`;

/** Undefined for any other fragment, such as the skip link's. */
export function snippetIn(fragment: string): string | undefined {
  const params = new URLSearchParams(fragment.slice(1));
  return params.get('v') === SNIPPET_VERSION ? (params.get('code') ?? undefined) : undefined;
}
