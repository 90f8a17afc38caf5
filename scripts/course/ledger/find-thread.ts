import type { LinkedThread } from '../../../src/core/model.ts';
import { answersIn, type PhraseIndex, phrasesOfPosts, tellingAnswers } from './phrase-index.ts';
import { openingOf } from './keep-ids.ts';
import type { Recorded } from './ledger.ts';
import { phrasesOf, shareOf } from './sketch.ts';
import type { Snapshot } from './snapshot.ts';

/** The share of a question's prose that shows a thread to be its successor, by what became of its answers. */
const QUESTION_NEEDED = { answersKept: 0.25, noAnswers: 0.5, otherAnswers: 0.85 };
/** An established thread must have taken in most of a question: an answer there may just quote it. */
const ABSORBED = 0.7;
/** Fewer phrases than this may be a stock reply. */
const TELLING_PHRASES = 12;

/** The thread that a recorded one has become, by its prose. Code is no evidence: distinct threads share it. */
export function findThread(
  old: Recorded,
  { fresh }: Snapshot,
  threadsWith: PhraseIndex<LinkedThread>,
): LinkedThread | undefined {
  const question = old.question?.terse ? [] : phrasesOf(old.question);
  const answers = tellingAnswers(old);
  const successors = [...new Set([question, ...answers].flatMap(threadsWith))].flatMap((thread) => {
    const isNew = thread.posts.every((post) => fresh.has(post));
    // A newcomer with the same opening and another id has already been found to be another thread.
    if (isNew && openingOf(thread) === openingOf(old)) return [];
    const text = phrasesOfPosts(thread.posts.filter((post) => fresh.has(post)));
    const [asked, answered] = [shareOf(question, text), answersIn(answers, text)];
    const hasOtherAnswers = answers.length > 0 && thread.posts.length > 1;
    const evidence = answered > 0 ? 'answersKept' : hasOtherAnswers ? 'otherAnswers' : 'noAnswers';
    const isSuccessor = isNew
      ? asked >= QUESTION_NEEDED[evidence] || headsSameAnswers(thread, old, text)
      : asked >= ABSORBED && (answered > 0 || answers.length === 0);
    return isSuccessor ? [{ thread, strength: 2 * asked + answered }] : [];
  });
  return successors.sort((a, b) => b.strength - a.strength)[0]?.thread;
}

/** A question can be wholly rewritten, or too terse to tell, and still have its answers. */
function headsSameAnswers(thread: LinkedThread, old: Recorded, text: Set<number>): boolean {
  const answers = tellingAnswers(old);
  if (answers.flat().length < TELLING_PHRASES || answersIn(answers, text, ABSORBED) <= 0.5) return false;
  // An answer that outlives its question as a thread of its own is not that question.
  const opensWithAnswer = answersIn(answers, phrasesOfPosts(thread.posts.slice(0, 1))) > 0;
  return !opensWithAnswer || shareOf(phrasesOf(old.question), text) >= ABSORBED;
}
