import { toBlocks } from '../../../../src/blocks.ts';
import type { Post } from '../../../../src/model.ts';
import { findCode } from './inline/find-code.ts';
import type { Names } from './inline/names.ts';
import { FUNCTION_WORDS } from './inline/vocabulary.ts';
import { wordSet } from './word-set.ts';

/** Two lines of a heading, or one of a list of results. */
const LONGEST_TITLE = 110;
/** A question says what it is about early, and a wrongly joined answer should not lend it a title. */
const SENTENCES_READ = 14;
const CHARACTERS_READ = 1500;

const SENTENCE_END = /(?<=[.?!])(?<!\b(?:e\.g|i\.e|vs|etc)\.|\.\.|\?\?)\s+(?=[A-Za-z(])/;
const PREAMBLE =
  /^(?:(?:hi|hello|so|but|and|now|also|then|however|basically|well|ok|okay|anyway|in short|in other words|edit|update|question)\b[,:!]? |(?:my|the) question is[,:]? |i(?: was|'m| am)? wonder(?:ing)?,? (?=how|why|what)|(?:can|could) (?:some|any)(?:one|body) (?:\w+ )?(?:explain|tell)(?: to)?(?: me)? (?=how|why|what))+/i;
const INTENT =
  /^i(?:['’]m| am| was|['’]d| would|['’]ve been| have been)? (?:just )?(?:trying|want|need|like|attempting) to (?=\w)/i;
const ASKS = /^(?:how|why|what|which|when|where|is|are|can|could|does|do|should|would|will)\b/i;
/** These point at something that a title does not show. */
const POINTER =
  /\b(?:this(?! is)|these|those|above|below|following|here|such|second|first|it(?! (?:is )?possible))\b/gi;
/** Words that any question might use. */
const STOCK = wordSet(`
  there way ways better best possible why wrong doing missing something anything someone anyone help please thanks
  idea ideas explain work works working code scala question problem error get getting like just really know want
  me am i'm i've don't doesn't can't understand happening going achieve solve fix make trying tried using use
  could suggestions example simple advance appreciated new learning
`);

/** The sentence of a question that best says, alone, what is being asked. */
export function titleOf(question: Post, names: Names): string {
  const blocks = toBlocks(question.body);
  const sentences = blocks
    .filter(({ kind }) => kind === 'prose')
    .slice(0, SENTENCES_READ)
    .flatMap(({ text }) => text.slice(0, CHARACTERS_READ).replace(/\s+/g, ' ').trim().split(SENTENCE_END))
    .slice(0, SENTENCES_READ)
    .map((sentence) => sentence.replace(PREAMBLE, ''))
    .filter((sentence) => /\p{L}/u.test(sentence));
  const [best] = sentences
    .map((sentence, position) => ({ sentence, score: scoreOf(sentence, position, names) }))
    .sort((a, b) => b.score - a.score);
  if (!best) return shorten(blocks[0]?.text.trim().split('\n', 1)[0] ?? '') || 'Untitled';
  const title = shorten(
    best.sentence
      .replace(INTENT, 'How to ')
      .replace(/ ?[.:,;]{1,3}$/, '')
      .replace(/ \?$/, '?'),
  );
  const opensWithCode = findCode(title, names)[0]?.start === 0;
  return (opensWithCode ? title : title.charAt(0).toUpperCase() + title.slice(1)) || 'Untitled';
}

function scoreOf(sentence: string, position: number, names: Names): number {
  const words =
    sentence
      .toLowerCase()
      .replaceAll('’', "'")
      .match(/[\p{L}_'][\p{L}\d_']*/gu) ?? [];
  const topical = new Set(words.filter((word) => !FUNCTION_WORDS.has(word) && !STOCK.has(word))).size;
  const asks =
    (ASKS.test(sentence) ? 2 : 0) + (sentence.endsWith('?') ? 2 : 0) + (INTENT.test(sentence) ? 3 : 0);
  const substance =
    Math.min(topical, 5) - (topical < 2 ? 3 : 0) + Math.min(findCode(sentence, names).length, 2) / 2;
  const pointers = sentence.match(POINTER)?.length ?? 0;
  const excess = Math.min(3, Math.max(0, sentence.length - LONGEST_TITLE) / 25);
  return asks + substance - 1.5 * pointers - excess - position / 4 - (sentence.includes('://') ? 5 : 0);
}

/** Ends at a clause if one ends late enough, else at a word. One endless word gives nothing. */
function shorten(text: string): string {
  if (text.length <= LONGEST_TITLE) return text;
  const head = text.slice(0, LONGEST_TITLE + 1);
  const breaks = Array.from(head.matchAll(/[,;:] | [-–—] | \(| (?:but|because|so|which|where|when|and) /g));
  const clause = breaks.findLast(
    ({ index }) => index > LONGEST_TITLE / 2 && isBalanced(head.slice(0, index)),
  );
  const words = head.slice(0, clause?.index ?? Math.max(0, head.lastIndexOf(' '))).split(' ');
  while (words.length > 1 && FUNCTION_WORDS.has(words.at(-1) ?? '')) words.pop();
  return words[0] ? `${words.join(' ')}…` : '';
}

const isBalanced = (text: string) => text.split(/[([]/).length === text.split(/[)\]]/).length;
