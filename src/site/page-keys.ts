// A page's `cacheKey` is a digest of all that it shows. While it stays the same, Astro reuses the page.
// A component that starts to read something new must add it here: tests/cli/rebuild.test.ts compares with a cold build.
import { hash } from 'node:crypto';
import { formerAnchors, forwardsOfThread, threadAt } from './former-threads.ts';
import { concepts, errors, notes, symbols, type Thread, threadsWithIds } from './collections.ts';
import { pagesMentioning, threadsRelating } from './backlinks/index.ts';
import { routes } from '../core/routes.ts';
import { settings } from './settings.ts';

const digest = (value: unknown) => hash('sha256', JSON.stringify(value), 'base64url');

/** Any page may show any guide, and any setting but these, which the keys below take in where they matter. */
const common = digest([
  { ...settings, forwards: null, lists: null, shortNames: null },
  concepts,
  symbols,
  errors,
  notes,
]);

export const pageKey = (...shown: unknown[]) => digest([common, shown]);

const backlinksOf = (address: string) => [pagesMentioning(address), threadsRelating(address)];
const titlesOf = (ids: string[]) => threadsWithIds(ids).map(({ id, title }) => [id, title]);

export const embedKey = (thread: Thread) =>
  pageKey(
    thread.digest,
    forwardsOfThread(thread.id),
    formerAnchors(thread.id).map(({ to }) => to && threadAt(to)?.title),
  );

export const threadKey = (thread: Thread) =>
  pageKey(
    embedKey(thread),
    titlesOf(thread.alike),
    titlesOf(thread.related),
    backlinksOf(routes.thread(thread.id)),
  );

/** For a page that lists threads. */
export const listingKey = (listed: Thread[], ...more: unknown[]) =>
  pageKey(
    listed.map((thread) => thread.digest),
    more,
  );

export const guideKey = (address: string, threads: Thread[]) => listingKey(threads, backlinksOf(address));
