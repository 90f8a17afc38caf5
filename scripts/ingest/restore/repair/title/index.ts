import { toBlocks } from '../../../../../src/core/blocks.ts';
import type { Post } from '../../../../../src/core/model.ts';
import { findCode } from '../inline/find-code.ts';
import type { Names } from '../inline/names.ts';
import { FUNCTION_WORDS } from '../inline/vocabulary.ts';
import { wordSet } from '../../../../../src/core/wording.ts';
import { errorOf, sentencesOf, type Candidate } from './candidates.ts';
import { LONGEST_TITLE, shorten } from './shorten.ts';

const INTENT =
  /^i(?:['’]m| am| was|['’]d| would|['’]ve been| have been)? (?:just )?(?:trying|want|need|like|attempting) to (?=\w)/i;
const ASKS =
  /^(?:how|why|what|which|is|are|can|could|does|do|should|would|will|(?:when|where) (?:do|does|is|should|can))\b/i;
/** The sentence goes on in a block of code. */
const LEADS_ON = /\b(?:between|does|do|is|of|to|like|with|and|that):?$/;
/** These point at something that a title does not show. */
const POINTER =
  /\b(?:this|these|those|above|below|following|here|such|both|other|another|(?:first|second|last) (?:one|example|case|line)|it(?! (?:is )?possible))\b/gi;
/** Words that any question might use. */
const STOCK = wordSet(`
  there way ways better best possible wrong doing missing something anything someone anyone help please thanks
  idea ideas explain work works working code scala question problem error get getting like just really know want
  me am i'm i've don't doesn't can't understand happening going achieve solve fix make trying tried using use
  could suggestions example simple advance appreciated learning pretty thing book fine line correct solution
`);

/** What a sentence gains or loses. One topical word is worth 1, up to `topicalWords`. */
const WEIGHTS = {
  opensAsQuestion: 2,
  questionMark: 2,
  intent: 3,
  topicalWords: 5,
  vague: -3,
  pointer: -1.5,
  fragment: -2,
  url: -5,
  position: -0.25,
};
/** A quoted error makes a better title than a plain statement, and a worse one than a real question. */
const SCORE_OF_ERROR = 5.5;

/** The sentence of a question that best says, alone, what is being asked. */
export function titleOf(question: Post, names: Names): string {
  const blocks = toBlocks(question.body);
  const error = errorOf(blocks);
  const titles = [
    ...sentencesOf(blocks).map((sentence) => ({ text: sentence.text, score: scoreOf(sentence, names) })),
    ...(error ? [{ text: `Error: ${error}`, score: SCORE_OF_ERROR }] : []),
    { text: blocks[0]?.text.trim().split('\n', 1)[0] ?? '', score: -Infinity },
  ].sort((a, b) => b.score - a.score);
  for (const { text } of titles) {
    const title = shorten(tidy(text, names));
    if (title) return title;
  }
  return 'Untitled';
}

function scoreOf({ text, position }: Candidate, names: Names): number {
  const words =
    goalOf(text)
      .toLowerCase()
      .replaceAll('’', "'")
      .match(/[\p{L}_'][\p{L}\d_']*/gu) ?? [];
  const topical = new Set(words.filter((word) => !FUNCTION_WORDS.has(word) && !STOCK.has(word))).size;
  const [asks, intends] = [ASKS.test(text), INTENT.test(text)];
  const whole = /^[^(].*[.?!]$/.test(text) || ((asks || intends) && !LEADS_ON.test(text));
  const excess = Math.max(0, text.length - LONGEST_TITLE) / (LONGEST_TITLE / 4);
  return (
    Math.min(topical, WEIGHTS.topicalWords) +
    Math.min(findCode(text, names).length, 2) / 2 -
    Math.min(excess, WEIGHTS.topicalWords) +
    WEIGHTS.opensAsQuestion * Number(asks) +
    WEIGHTS.questionMark * Number(text.endsWith('?')) +
    WEIGHTS.intent * Number(intends) +
    WEIGHTS.vague * Number(topical < 2) +
    WEIGHTS.pointer * (text.match(POINTER)?.length ?? 0) +
    WEIGHTS.fragment * Number(!whole) +
    WEIGHTS.url * Number(text.includes('://')) +
    WEIGHTS.position * position
  );
}

/** "I want to sort a map, but …" becomes "How to sort a map". */
const goalOf = (sentence: string) =>
  INTENT.test(sentence) ? sentence.replace(INTENT, 'How to ').replace(/,? but .*/, '') : sentence;

function tidy(sentence: string, names: Names): string {
  const text = goalOf(sentence)
    .replace(/ ?[.:,;]{1,3}$| -$/, '')
    .replace(/ ?\?{1,2}$/, '?');
  const opensWithCode = findCode(text, names)[0]?.start === 0;
  return opensWithCode ? text : text.charAt(0).toUpperCase() + text.slice(1);
}
