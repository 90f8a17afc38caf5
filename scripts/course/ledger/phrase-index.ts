import type { Post, Thread } from '../../../src/core/model.ts';
import { lastAnswers, type Recorded } from './ledger.ts';
import { allPhrases, phrasesOf, shareOf } from './sketch.ts';

/** A phrase in more threads than this is a stock phrase. Passing over it also keeps the work linear. */
const MAX_POSTINGS = 8;
/** A thread with fewer of a sample's phrases than this may have them by chance. */
const LEAST_HITS = 2;

export const phrasesOfPosts = (posts: Post[]) => new Set(posts.flatMap(allPhrases));

/**
 * An inverted index, which answers which threads have part of a sample of phrases.
 * Only samples of the `sought` threads may be asked about.
 */
export function indexPhrases<T extends Thread>(
  sought: Recorded[],
  threads: T[],
  postsOf: (thread: T) => Post[],
) {
  const postings = new Map<number, T[]>();
  for (const { posts } of sought)
    for (const [, post] of posts) for (const phrase of phrasesOf(post)) postings.set(phrase, []);
  for (const thread of postings.size > 0 ? threads : []) {
    for (const phrase of postsOf(thread).flatMap(allPhrases)) {
      const list = postings.get(phrase);
      if (list && list.at(-1) !== thread && list.length <= MAX_POSTINGS) list.push(thread);
    }
  }
  return (phrases: number[]): T[] => {
    const lists = phrases
      .map((phrase) => postings.get(phrase) ?? [])
      .filter((list) => list.length <= MAX_POSTINGS);
    return [...Map.groupBy(lists.flat(), (thread) => thread)]
      .filter(([, hits]) => hits.length >= LEAST_HITS)
      .map(([thread]) => thread);
  };
}

export type PhraseIndex<T extends Thread> = ReturnType<typeof indexPhrases<T>>;

/** This share of an answer's phrases makes it that answer. One word changed in five leaves about half. */
const SAME_ANSWER = 0.35;

/** The samples of a thread's answers that are prose enough to tell it from other threads. */
export const tellingAnswers = (thread: Recorded) =>
  lastAnswers(thread)
    .filter(({ terse }) => !terse)
    .map(phrasesOf);

/** How many of the answers a text holds, from 0 to 1. */
export const answersIn = (answers: number[][], text: Set<number>, needed = SAME_ANSWER) =>
  shareOf(answers, { has: (answer) => shareOf(answer, text) >= needed });
