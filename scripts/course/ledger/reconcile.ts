import type { LinkedThread } from '../../../src/core/model.ts';
import { routes } from '../../../src/core/routes.ts';
import { anchorCode } from '../../ingest/link/anchor-code.ts';
import { anchorPosts } from '../../ingest/shared/anchor-posts.ts';
import { findThread } from './find-thread.ts';
import { indexPhrases } from './phrase-index.ts';
import { endOfChain, idOf, isLive, type Ledger, recordedThreads } from './ledger.ts';
import { takeSnapshot } from './snapshot.ts';
import { traceParts } from './trace-parts.ts';

/** The ledger once these threads are published: every address of `before` is still live, moved or withdrawn. */
export function reconcile(before: Ledger, threads: LinkedThread[]): Ledger {
  const snapshot = takeSnapshot(threads, before);
  const { entries, fresh } = snapshot;
  const after = new Map([...before, ...entries]);
  const whereIs = (address: string) => {
    const end = endOfChain(after, address);
    return end && entries.has(end) ? end : undefined;
  };
  function settle(address: string, to: string | undefined): void {
    const entry = { ...after.get(address) };
    // A chain that ends in a withdrawal is kept, in case its end returns.
    if (!to && entry.to) return;
    delete entry.withdrawn;
    after.set(address, to ? { ...entry, to } : { ...entry, withdrawn: true });
  }

  const isAstray = ([address]: [string, unknown]) => !whereIs(address);
  const sought = [...recordedThreads(before).values()].filter(
    ({ id, posts, blocks }) => !whereIs(routes.thread(id)) || posts.some(isAstray) || blocks.some(isAstray),
  );
  const threadsWith = indexPhrases(sought, threads, ({ posts }) => posts.filter((post) => fresh.has(post)));
  const byAlias = new Map(threads.flatMap((thread) => thread.aliases.map((alias) => [alias, thread])));

  // What was live goes first, because older addresses lead through it.
  const ordered = sought.toSorted((a, b) => Number(isLive(b.entry)) - Number(isLive(a.entry)));
  for (const old of ordered) {
    const address = routes.thread(old.id);
    const known = snapshot.threads.get(idOf(whereIs(address) ?? ''));
    const successor = known ?? findThread(old, snapshot, threadsWith) ?? byAlias.get(old.id);
    if (!known) settle(address, successor && routes.thread(successor.id));
    traceParts(old, successor, { snapshot, threadsWith, whereIs, settle });
  }
  for (const [address, entry] of aliasEntries(threads)) if (!after.has(address)) after.set(address, entry);
  return after;
}

/** Which copy names a thread can change as sources are added, so the others' ids lead to it from the start. */
export const aliasEntries = (threads: LinkedThread[]): Ledger =>
  new Map(
    threads.flatMap(({ id, aliases }) =>
      aliases.map((alias) => [routes.thread(alias), { to: routes.thread(id) }]),
    ),
  );

/**
 * Where the anchors of a flattened thread lead, now that a structured copy has replaced its posts. With no record of
 * what was published, the flattened copy shows what would have been.
 */
export function scrapeEntries(threads: LinkedThread[]): Ledger {
  const moved = threads.flatMap((thread) => {
    if (!thread.scrapedPosts) return [];
    const scraped = { ...thread, aliases: [], posts: anchorCode(anchorPosts(thread.scrapedPosts)) };
    return [...reconcile(reconcile(new Map(), [scraped]), [{ ...thread, aliases: [] }])];
  });
  return new Map(moved);
}
