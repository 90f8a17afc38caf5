import type { LinkedThread, Thread } from '../../../src/model.ts';
import { anchorPosts } from './anchor-posts.ts';
import { findNeighbours } from './find-neighbours.ts';

export function linkThreads(threads: Thread[], isSample: (thread: Thread) => boolean): LinkedThread[] {
  const neighbours = findNeighbours(threads);
  return threads.map((thread, index) => ({
    ...thread,
    posts: anchorPosts(thread.posts),
    related: (neighbours[index] ?? []).map(({ id }) => id),
    sample: isSample(thread),
  }));
}
