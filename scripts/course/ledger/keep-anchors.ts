// Answers with one opening are told apart by a number. The ledger knows which of them had which.
import { splitAddress } from '../../../src/core/addresses/forwards.ts';
import type { Post, Thread } from '../../../src/core/model.ts';
import { phrasesOfPosts } from './phrase-index.ts';
import { anchorPosts } from '../../ingest/shared/anchor-posts.ts';
import { isLive, type Recorded } from './ledger.ts';
import { phrasesOf, shareOf, sumOf } from './sketch.ts';

/** Past this many answers with one opening, their order numbers them. */
const MOST_TWINS = 50;

const stemOf = ({ anchor }: { anchor: string }) => anchor.split('-', 2).join('-');

export function keepAnchors(thread: Thread, old: Recorded | undefined): Thread {
  if (!old) return thread;
  const published = old.posts.map(([address, entry]) => ({ anchor: splitAddress(address).anchor, entry }));
  const twinsBefore = Map.groupBy(published, stemOf);
  const posts = anchorPosts(thread.posts);
  const usual = posts.map(({ anchor }) => anchor);
  for (const [stem, twins] of Map.groupBy(posts, stemOf)) {
    const before = twinsBefore.get(stem) ?? [];
    if (before.length === 0 || before.length + twins.length === 2 || twins.length > MOST_TWINS) continue;
    const claims = twins.flatMap((post) => {
      const [sum, text] = [sumOf(post), phrasesOfPosts([post])];
      return before.map(({ anchor, entry }) => ({
        post,
        anchor,
        strength: 4 * Number(entry.sum === sum) + 2 * Number(isLive(entry)) + shareOf(phrasesOf(entry), text),
      }));
    });
    const kept = new Map<Post, string>();
    const unclaimed = new Set(before.map(({ anchor }) => anchor));
    const used = new Set(unclaimed);
    // A withdrawn answer's anchor goes back only to that very answer.
    for (const { post, anchor, strength } of claims.sort((a, b) => b.strength - a.strength))
      if (strength >= 2 && !kept.has(post) && unclaimed.delete(anchor)) kept.set(post, anchor);
    let number = 1;
    for (const post of twins) {
      while (!kept.has(post)) if (!used.has(`${stem}-${++number}`)) kept.set(post, `${stem}-${number}`);
      post.anchor = kept.get(post)!;
    }
  }
  // Left as it is, it is found in the cache of the build that started the ledger.
  return posts.every(({ anchor }, at) => anchor === usual[at]) ? thread : { ...thread, posts };
}
