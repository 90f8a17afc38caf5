import { plainText } from '../../../src/core/blocks.ts';
import type { Thread } from '../../../src/core/model.ts';
import { lettersOf, OPENING_LENGTH } from '../../ingest/shared/fingerprint.ts';
import { answersIn, type PhraseIndex, phrasesOfPosts, tellingAnswers } from './phrase-index.ts';
import type { Recorded } from './ledger.ts';
import { phrasesIn, phrasesOf, shareOf, sumOf } from './sketch.ts';

/** Of the question past its opening. Where the answers all differ, the rest may be a template that both filled in. */
const SAME_REST = { otherAnswers: 0.8, noAnswers: 0.2 };
/** Fewer missing phrases than this are a small edit. */
const TELLING_LOSS = 8;
/** Of a question: the share in another thread that makes that thread a rival. */
const RIVAL = 0.5;

function openingWords(question: string): string {
  let letters = 0;
  const words = question.split(/\s+/, OPENING_LENGTH * 2);
  return words.filter((word) => (letters += lettersOf(word).length) <= OPENING_LENGTH).join(' ');
}

/** How surely a thread is the recorded one whose opening it has; 0 if it is another. */
export function claimOf(thread: Thread, old: Recorded, threadsWith: PhraseIndex<Thread>): number {
  const [question, answers] = [phrasesOf(old.question), tellingAnswers(old)];
  const strengthOf = (text: Set<number>) => shareOf(question, text) + answersIn(answers, text);
  const text = phrasesOfPosts(thread.posts);
  const claim = 1 + strengthOf(text);
  if (sumOf(thread.posts[0]!) === old.question?.sum) return claim + 1;

  const held = question.filter((phrase) => text.has(phrase));
  const others = threadsWith(question).map(({ posts }) => phrasesOfPosts(posts));
  // The recorded thread's opening was edited, and this one only has the old opening.
  const isRival = (other: Set<number>) =>
    shareOf(held, other) >= RIVAL && strengthOf(other) > strengthOf(text);
  if (others.some(isRival)) return 0;
  if (answersIn(answers, text) > 0) return claim;

  const opening = new Set(phrasesIn(openingWords(plainText(thread.posts[0]!.body))));
  const rest = question.filter((phrase) => !opening.has(phrase));
  // What a split took into another thread is not missing.
  const missing = rest.filter((phrase) => ![text, ...others].some((some) => some.has(phrase)));
  const hasOtherAnswers = answers.length > 0 && thread.posts.length > 1;
  if (missing.length === 0 || (!hasOtherAnswers && missing.length < TELLING_LOSS)) return claim;
  return 1 - missing.length / rest.length >= SAME_REST[hasOtherAnswers ? 'otherAnswers' : 'noAnswers']
    ? claim
    : 0;
}
