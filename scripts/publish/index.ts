// Astro's output → a site that works under any base, from disk and offline.
import { cpSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { indexFiles } from '../../src/core/search/records.ts';
import type { SiteAddress } from '../course/config/site-address.ts';
import { openCache } from '../lib/cache/index.ts';
import { step } from '../lib/progress/index.ts';
import { writeMarker } from '../lib/site-marker.ts';
import { finishPages } from './finish-pages.ts';
import { addOfflineFiles } from './offline/index.ts';
import { replaceSite } from './output-folder.ts';
import { sitemapOf } from './sitemap.ts';

export interface Publication extends SiteAddress {
  /** What Astro built, and where it goes once it is whole. */
  stagingDir: string;
  out: string;
  /** Its files were copied into the site, and stay as they are. */
  publicDir: string;
  /** Holds the bundles, and the search index once `indexed` resolves. */
  staticDir: string;
  indexed: Promise<void>;
  cacheDir: string;
  reuse?: boolean;
  /** Is given every page's address just before the swap. If it throws, the last site stays. */
  record(pages: string[]): void;
}

/** Returns how many pages the site has. */
export async function publishSite(site: Publication): Promise<number> {
  const { stagingDir, staticDir, base, address } = site;
  cpSync(join(staticDir, 'assets'), join(stagingDir, 'assets'), { recursive: true });
  const pages = step('Checking links', () => {
    using cache = openCache(site.cacheDir, { reuse: site.reuse });
    return finishPages(stagingDir, { base, publicDir: site.publicDir, cache });
  });
  if (address) writeFileSync(join(stagingDir, 'sitemap.xml'), await sitemapOf(address, pages));
  await site.indexed;
  renameSync(join(staticDir, indexFiles.folder), join(stagingDir, indexFiles.folder));
  await step('Listing files', () => addOfflineFiles(stagingDir));
  writeMarker(stagingDir, { base, address });
  site.record(pages.map(({ path }) => path));
  step('Replacing the site', () => replaceSite(stagingDir, site.out));
  return pages.length;
}
