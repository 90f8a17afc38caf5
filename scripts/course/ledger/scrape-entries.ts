import type { LinkedThread } from '../../../src/core/model.ts';
import { anchorCode } from '../../ingest/link/anchor-code.ts';
import { anchorPosts } from '../../ingest/shared/anchor-posts.ts';
import type { Entry, Ledger } from './ledger.ts';
import { reconcile } from './reconcile.ts';

/**
 * Where the anchors of a flattened thread lead, now that a structured copy has replaced its posts. With no record of
 * what was published, the flattened copy shows what would have been.
 */
export function scrapeEntries(threads: LinkedThread[]): Ledger {
  const moved = threads.flatMap((thread): [string, Entry][] => {
    if (!thread.scrapedPosts) return [];
    const scraped = { ...thread, aliases: [], posts: anchorCode(anchorPosts(thread.scrapedPosts)) };
    return [...reconcile(reconcile(new Map(), [scraped]), [{ ...thread, aliases: [] }])];
  });
  return new Map(moved);
}
