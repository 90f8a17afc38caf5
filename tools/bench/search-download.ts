import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { fileOfAddress } from '../../scripts/lib/site-files.ts';
import { routes } from '../../src/core/routes.ts';

/** Kilobytes that an empty profile downloads to answer `query`: the page, its styles, the scripts and the index. */
export async function firstQueryDownload(browser: Browser, url: string, siteDir: string, query: string) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  await page.goto(new URL(routes.search(query), url).href);
  await page.waitForSelector('[data-search-results][aria-busy="false"]', { state: 'attached' });
  const results = await page.locator('[data-search-result]').count();
  await page.close();

  const files = paths.map((path) => readFileSync(join(siteDir, fileOfAddress(path))));
  const kB = (sizes: Buffer[]) => Math.round(sizes.reduce((sum, { length }) => sum + length, 0) / 1000);
  return { results, files: files.length, gzipped: kB(files.map((file) => gzipSync(file))), plain: kB(files) };
}
