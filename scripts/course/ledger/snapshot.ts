import { toBlocks } from '../../../src/core/blocks.ts';
import type { LinkedPost, LinkedThread } from '../../../src/core/model.ts';
import { routes } from '../../../src/core/routes.ts';
import { type Entry, isLive, type Ledger } from './ledger.ts';
import { sketchCode, sketchPost } from './sketch.ts';

export function codeOf(post: LinkedPost) {
  const uses = new Map<string | undefined, number>();
  return toBlocks(post.body).flatMap((block) => {
    if (block.kind !== 'code') return [];
    const sketch = sketchCode(block.text);
    const repeat = uses.get(sketch.lines) ?? 0;
    uses.set(sketch.lines, repeat + 1);
    const entry: Entry = { in: post.anchor, ...sketch, ...(repeat > 0 && { repeat }) };
    return [{ anchor: block.anchor, text: block.text, entry }];
  });
}

/** The site as it is about to be published, and what in it is news to the ledger. */
export interface Snapshot {
  entries: Ledger;
  threads: Map<string, LinkedThread>;
  /** New or changed posts. Nothing can have moved into any other. */
  fresh: Set<LinkedPost>;
}

export function takeSnapshot(threads: LinkedThread[], before: Ledger): Snapshot {
  const entries: Ledger = new Map();
  const fresh = new Set<LinkedPost>();
  for (const { id, concepts, posts } of threads) {
    entries.set(routes.thread(id), { concepts });
    for (const [index, post] of posts.entries()) {
      const address = routes.thread(id, post.anchor);
      const [old, entry] = [before.get(address), sketchPost(post, index === 0 ? 'question' : 'answer')];
      entries.set(address, entry);
      if (!isLive(old) || old?.sum !== entry.sum) fresh.add(post);
      for (const block of codeOf(post)) entries.set(routes.thread(id, block.anchor), block.entry);
    }
  }
  return { entries, threads: new Map(threads.map((thread) => [thread.id, thread])), fresh };
}
