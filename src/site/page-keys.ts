// A page's `cacheKey` is a digest of all that it shows. While it stays the same, a build keeps the page that it has.
// A component that starts to read something new must add it here: tests/cli/rebuild.test.ts compares with a cold build.
import { hash } from 'node:crypto';
import { formerAnchors, forwardsOfThread, threadAt } from './former-threads.ts';
import { threadsWithIds } from './collections.ts';
import { pagesMentioning, threadsRelating } from './backlinks/index.ts';
import type { LinkedThread } from '../core/model.ts';
import { routes } from '../core/routes.ts';
import { settings } from './settings.ts';

const digest = (value: unknown) => hash('sha256', JSON.stringify(value), 'base64url');

/** Any page may show any setting but these, which the keys below take in where they matter. */
const common = digest({ ...settings, forwards: null, lists: null, shortNames: null });

export const pageKey = (...shown: unknown[]) => digest([common, shown]);

const contents = new Map<LinkedThread, string>();

/** The thread without its neighbours, which shift with every edit elsewhere. */
function contentOf(thread: LinkedThread): string {
  if (!contents.has(thread)) contents.set(thread, digest({ ...thread, alike: null, related: null }));
  return contents.get(thread)!;
}

const backlinksOf = (address: string) => [pagesMentioning(address), threadsRelating(address)];
const titlesOf = (ids: string[]) => threadsWithIds(ids).map(({ id, title }) => [id, title]);

export const markdownKey = (thread: LinkedThread) => pageKey(contentOf(thread));

export const embedKey = (thread: LinkedThread) =>
  pageKey(
    contentOf(thread),
    forwardsOfThread(thread.id),
    formerAnchors(thread.id).map(({ to }) => to && threadAt(to)?.title),
  );

export const threadKey = (thread: LinkedThread) =>
  pageKey(
    embedKey(thread),
    titlesOf(thread.alike),
    titlesOf(thread.related),
    backlinksOf(routes.thread(thread.id)),
  );

/** For a page that lists threads. */
export const listingKey = (listed: LinkedThread[], ...more: unknown[]) =>
  pageKey(listed.map(contentOf), more);

export const guideKey = (address: string, threads: LinkedThread[]) =>
  listingKey(threads, backlinksOf(address));
