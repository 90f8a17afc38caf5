import { hash } from 'node:crypto';
import { closeSync, existsSync, ftruncateSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { type Cache, NO_CACHE } from '../lib/cache/index.ts';
import { UserError } from '../lib/errors.ts';
import { mapWithProgress } from '../lib/progress/index.ts';
import { addressOfFile, siteFiles } from '../lib/site-files.ts';
import { warn } from '../lib/terminal.ts';
import { findBrokenLinks, type PageFacts, targetOf } from './find-broken-links.ts';
import { findOrphans } from './find-orphans.ts';
import { rebaseLinks, wayToRoot } from './rebase-links.ts';
import { type PageLink, scanPage } from './scan-page.ts';

export interface PublishedPage {
  path: string;
  indexable: boolean;
}

/** A host serves this page at any depth, so only an absolute link works from it. */
const NOT_FOUND_PAGE = '/404.html';
const MOST_FAULTS_LISTED = 20;

/** Makes each page's links work wherever the site is put. Fails on a dead link, and warns of an orphan page. */
export function finishPages(
  siteDir: string,
  { base, publicDir, cache = NO_CACHE }: { base: string; publicDir?: string; cache?: Cache },
): PublishedPage[] {
  const files = new Set(siteFiles(siteDir));
  const copied = new Set(publicDir && existsSync(publicDir) ? siteFiles(publicDir) : []);
  const remember = cache.namespace('pages');

  /** Astro starts its own links with the base. Ours start at the root, which may have a folder of the same name. */
  const fromRoot = (link: PageLink): PageLink =>
    base !== '/' && link.url.startsWith(base) && !files.has(targetOf(link.url, '/')?.file ?? '')
      ? { ...link, url: link.url.slice(base.length - 1), baseLength: base.length }
      : link;

  function finish(file: string): [string, PageFacts] {
    const bytes = readFileSync(siteDir + file);
    const html = bytes.toString();
    const { ids, links: written, indexable } = remember(hash('sha256', bytes), () => scanPage(html));
    const links = written.map(fromRoot);
    overwrite(siteDir + file, rebaseLinks(html, links, file === NOT_FOUND_PAGE ? base : wayToRoot(file)));
    const urls = [...new Set(links.map(({ url }) => url))].filter((url) => targetOf(url, file));
    // Cloned, because a substring would keep its whole page in memory.
    return [file, structuredClone({ ids, indexable, urls })];
  }

  const rendered = [...files].filter((file) => file.endsWith('.html') && !copied.has(file));
  const pages = new Map(mapWithProgress(rendered, finish));
  const broken = findBrokenLinks(pages, files);
  if (broken.length > 0) throw new UserError(listed('The site has broken links:', broken));
  const orphans = findOrphans(pages);
  if (orphans.length > 0) warn(listed('The site has orphan pages:', orphans));
  return [...pages].map(([file, { indexable }]) => ({ path: addressOfFile(file), indexable }));
}

/** Linux flushes a file that is emptied and written again, which makes this and deleting it several times slower. */
function overwrite(path: string, text: string): void {
  const descriptor = openSync(path, 'r+');
  writeFileSync(descriptor, text);
  ftruncateSync(descriptor, Buffer.byteLength(text));
  closeSync(descriptor);
}

function listed(heading: string, faults: string[]): string {
  const more = faults.length > MOST_FAULTS_LISTED ? [`…and ${faults.length - MOST_FAULTS_LISTED} more.`] : [];
  return [heading, ...faults.slice(0, MOST_FAULTS_LISTED), ...more].join('\n  ');
}
