import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { SitemapStream } from 'sitemap';
import type { PublishedPage } from './finish-pages.ts';

export async function writeSitemap(siteDir: string, address: string, pages: PublishedPage[]): Promise<void> {
  const entries = pages
    .filter((page) => page.indexable)
    .map(({ path }) => ({ url: address + path.slice(1) }));
  await pipeline(
    Readable.from(entries),
    new SitemapStream({ xmlns: { news: false, xhtml: false, image: false, video: false } }),
    createWriteStream(join(siteDir, 'sitemap.xml')),
  );
}
