import { FUNCTION_WORDS } from '../inline/vocabulary.ts';

/** Two lines of a heading. */
export const LONGEST_TITLE = 120;

const ASIDE = / \([^()]{8,}\)/g;
const CLAUSE_START = /[,;:] | [-–—] | (?:but|because|so|which|where|when|and) /g;

/** Drops asides, then ends at a clause if one ends late enough, else at a word. One endless word gives nothing. */
export function shorten(sentence: string): string {
  const text = sentence.length > LONGEST_TITLE ? sentence.replace(ASIDE, '') : sentence;
  if (text.length <= LONGEST_TITLE) return text;
  const head = text.slice(0, LONGEST_TITLE);
  const lastBreak = (pattern: RegExp) =>
    Array.from(head.matchAll(pattern)).findLast(({ index }) => isBalanced(head.slice(0, index)))?.index ?? 0;
  const clause = lastBreak(CLAUSE_START);
  const words = head.slice(0, clause > LONGEST_TITLE / 2 ? clause : lastBreak(/ /g)).split(' ');
  while (words.length > 1 && FUNCTION_WORDS.has(words.at(-1) ?? '')) words.pop();
  return words[0] ? `${words.join(' ').replace(/[,;:]$/, '')}…` : '';
}

const isBalanced = (text: string) => text.split(/[([]/).length <= text.split(/[)\]]/).length;
