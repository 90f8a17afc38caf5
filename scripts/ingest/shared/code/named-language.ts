import { bundledLanguagesInfo } from 'shiki/langs';
import { anyOf, LONGEST_EXAMINED, SIGNS } from './signs.ts';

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

/** "The output is", "which prints:", "the second error says:" */
const ANNOUNCES_OUTPUT = anyOf(
  /\b(?:output|result)s? (?:is|are|was|will be|would be)$|\b(?:produces|gives|get|got) (?:the|this) (?:following )?output$/,
  /(?:^|\b(?:will|would|which|it|this) )(?:output|print)s?$|\b(?:error|compiler|warning)\b[^,]* (?:says|reads)$/,
  /^(?:here is|here['’]s|this is) (?:the|an?|my) (?:\w+ )?(?:output|result)$/,
);
const ENDS_ON_CODE = /^ (?:code|program|snippet)(?: like(?: this)?| such as)?$/;

/** "or even": such words between two blocks add to what was said above the first. */
export const isConnective = (prose: string) =>
  /^(?:(?:or|and|even|just|simply)[ ,:]*){1,3}$/i.test(prose.trim());

/** The language in which a sentence such as "In Haskell you would write:" announces the block below it. */
export function announcedLanguage(leadIn = ''): string | undefined {
  const sentences = leadIn.slice(-LONGEST_EXAMINED).split(/[.?!](?: |$)/);
  const sentence = (sentences.at(-1) ?? '').replace(/[ :]+$/, '');
  if (ANNOUNCES_OUTPUT.test(sentence.toLowerCase())) return 'output';
  const named = Object.entries(SIGNS).filter(([, { topic }]) => topic && sentence.match(topic));
  const [lang, signs] = named[0] ?? [];
  if (named.length !== 1 || !signs?.topic) return undefined;
  const [before = '', after = ''] = sentence.split(signs.topic);
  return /\bin $/i.test(before) || ENDS_ON_CODE.test(after) ? lang : undefined;
}
