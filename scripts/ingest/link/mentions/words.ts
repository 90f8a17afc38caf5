import type { Span } from '../../../../src/core/blocks.ts';

export interface Word extends Span {
  /** In lower case. */
  text: string;
}

// Operators count, for `What does -> mean` is not `What does => mean`. Hyphens and punctuation do not.
const WORD = /[\p{L}\p{N}_$]+|[!#%&*+\-/:<=>@\\^|~]{2,}|[#%&*+<=>@^|~]/gu;

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (let match; (match = WORD.exec(text));)
    words.push({ text: match[0].toLowerCase(), start: match.index, end: WORD.lastIndex });
  return words;
}

/** `textsOf(wordsOf(text))`, for less. */
export const bareWordsOf = (text: string) => text.match(WORD)?.map((word) => word.toLowerCase()) ?? [];

export const textsOf = (words: Word[]) => words.map((word) => word.text);
