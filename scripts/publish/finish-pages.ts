import { UserError } from '../lib/errors.ts';
import { findBrokenLinks, type PageFacts, targetOf } from './find-broken-links.ts';
import { findOrphans } from './find-orphans.ts';
import { rebaseLinks, wayToRoot } from './rebase-links.ts';
import { scanPage } from './scan-page.ts';
import { addressOfFile } from '../lib/site-files.ts';
import type { StagedSite } from './staged-site.ts';

export interface PublishedPage {
  path: string;
  indexable: boolean;
}

/** A host serves this page at any depth, so only an absolute link works from it. */
const NOT_FOUND_PAGE = '/404.html';
const MOST_FAULTS_LISTED = 20;

/** Adds a page, with links that work wherever the site is put. */
export function addPage(
  site: StagedSite,
  file: string,
  html: string,
  { base, key }: { base: string; key?: string },
) {
  const { ids, links, indexable } = scanPage(html);
  const urls = [...new Set(links.map((link) => link.url))].filter((url) => targetOf(url, file));
  // Cloned, because a substring would keep its whole page in memory.
  const facts = structuredClone({ ids, indexable, urls });
  site.add(file, rebaseLinks(html, links, file === NOT_FOUND_PAGE ? base : wayToRoot(file)), { key, facts });
}

/** Fails on a dead link or an orphan page. Kept pages are checked too: what they link to may have gone. */
export function checkPages({ files }: StagedSite): PublishedPage[] {
  const pages = new Map<string, PageFacts>();
  for (const file of [...files.keys()].sort()) {
    const { facts } = files.get(file)!;
    if (facts) pages.set(file, facts);
  }
  failOn('The site has broken links:', findBrokenLinks(pages, new Set(files.keys())));
  failOn('The site has orphan pages:', findOrphans(pages));
  return [...pages].map(([file, { indexable }]) => ({ path: addressOfFile(file), indexable }));
}

function failOn(heading: string, faults: string[]): void {
  if (faults.length === 0) return;
  const more = faults.length > MOST_FAULTS_LISTED ? [`…and ${faults.length - MOST_FAULTS_LISTED} more.`] : [];
  throw new UserError([heading, ...faults.slice(0, MOST_FAULTS_LISTED), ...more].join('\n  '));
}
