import { bundledLanguagesInfo } from 'shiki/langs';
import { LONGEST_EXAMINED, SIGNS } from './signs.ts';

const BY_FENCE_WORD = new Map([
  ...bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((word) => [word, id] as const),
  ),
  ...['text', 'txt', 'plain', 'plaintext'].map((word) => [word, 'text'] as const),
  ['lisp', 'lisp'],
  ['output', 'output'],
]);

/** The language that the word after a fence stands for, if it is one that we know. */
export const fenceLanguage = (word = '') => BY_FENCE_WORD.get(word.toLowerCase());

/** The language in which a sentence such as "In Haskell you would write:" announces the block below it. */
export function announcedLanguage(leadIn = ''): string | undefined {
  const sentences = leadIn.slice(-LONGEST_EXAMINED).split(/[.?!](?: |$)/);
  const sentence = sentences.at(-1) ?? '';
  const named = Object.entries(SIGNS).filter(([, { topic }]) => topic && sentence.match(topic));
  const [lang, signs] = named[0] ?? [];
  if (named.length !== 1 || !signs?.topic) return undefined;
  return /\bin $/i.test(sentence.slice(0, sentence.search(signs.topic))) ? lang : undefined;
}
