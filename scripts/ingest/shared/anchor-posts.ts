import { plainText } from '../../../src/core/blocks.ts';
import type { LinkedPost, Post } from '../../../src/core/model.ts';
import { digest, openingOf } from './fingerprint.ts';

/**
 * Names each answer after its own opening words, so that one inserted above it changes nothing. An anchor that the
 * ledger has settled stays.
 */
export function anchorPosts(posts: (Post & { anchor?: string })[]): LinkedPost[] {
  const uses = new Map<string, number>();
  return posts.map((post, index) => {
    if (index === 0) return { ...post, anchor: 'question' };
    const name = `a-${digest(openingOf(plainText(post.body)), 5)}`;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return { ...post, anchor: post.anchor ?? (use === 1 ? name : `${name}-${use}`) };
  });
}
