import type { Thread } from '../../../src/core/model.ts';
import { heaviest, Tally } from './tally.ts';
import { threadVectors } from './thread-vectors.ts';

export interface Neighbour {
  id: string;
  /** Cosine similarity, from 0 to 1. */
  similarity: number;
}

/** Enough to fill the lists of both alike and related threads. */
const MOST_NEIGHBOURS = 8;
/** Below this, two threads share a stray word or two. */
const LEAST_SIMILARITY = 0.06;
/** Each term leads only to the threads that it marks most, which keeps the cost linear. */
const THREADS_PER_TERM = 40;

/** For each thread, in order, the threads most like it in content. */
export function findNeighbours(threads: Thread[], { wholes, size } = threadVectors(threads)): Neighbour[][] {
  const postings = new Array<{ index: number; weight: number }[] | undefined>(size).fill(undefined);
  wholes.forEach(({ terms, weights }, index) =>
    terms.forEach((term, at) => (postings[term] ??= []).push({ index, weight: weights[at]! })),
  );
  for (const list of postings) list?.sort((a, b) => b.weight - a.weight).splice(THREADS_PER_TERM);

  const tally = new Tally();
  return wholes.map(({ terms, weights }, own) => {
    tally.clear();
    for (let at = 0; at < terms.length; at++)
      for (const { index, weight } of postings[terms[at]!] ?? []) tally.add(index, weights[at]! * weight);
    const { keys, sums } = tally;
    const near = keys.filter((index) => index !== own && sums[index]! >= LEAST_SIMILARITY);
    return heaviest(near, sums, MOST_NEIGHBOURS).map((index) => ({
      id: threads[index]!.id,
      similarity: sums[index]!,
    }));
  });
}
