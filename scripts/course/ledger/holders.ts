import type { Post, Thread } from '../../../src/core/model.ts';
import { lastAnswers, type Recorded } from './ledger.ts';
import { allPhrases, phrasesOf, shareOf } from './sketch.ts';

/** A phrase in more threads than this is a stock phrase. Passing over it also keeps the work linear. */
const MOST_HOLDERS = 8;
/** A thread with fewer of a sample's phrases than this may have them by chance. */
const LEAST_HELD = 2;

export const phrasesOfPosts = (posts: Post[]) => new Set(posts.flatMap(allPhrases));

/**
 * Reads the threads once, and answers which of them hold part of a sample.
 * Only samples of the `sought` threads may be asked about.
 */
export function indexHolders<T extends Thread>(
  sought: Recorded[],
  threads: T[],
  postsOf: (thread: T) => Post[],
) {
  const holders = new Map<number, T[]>();
  for (const { posts } of sought)
    for (const [, post] of posts) for (const phrase of phrasesOf(post)) holders.set(phrase, []);
  for (const thread of holders.size > 0 ? threads : []) {
    for (const phrase of postsOf(thread).flatMap(allPhrases)) {
      const list = holders.get(phrase);
      if (list && list.at(-1) !== thread && list.length <= MOST_HOLDERS) list.push(thread);
    }
  }
  return (phrases: number[]): T[] => {
    const held = phrases
      .map((phrase) => holders.get(phrase) ?? [])
      .filter((list) => list.length <= MOST_HOLDERS);
    return [...Map.groupBy(held.flat(), (thread) => thread)]
      .filter(([, hits]) => hits.length >= LEAST_HELD)
      .map(([thread]) => thread);
  };
}

export type FindHolders<T extends Thread> = ReturnType<typeof indexHolders<T>>;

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
