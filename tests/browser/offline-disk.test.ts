import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { writeZip } from '../../scripts/publish/offline/zip.ts';
import { test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import { noticeOf, searchAt } from '../support/offline.ts';
import { inPartAndInFull } from '../support/suites.ts';

inPartAndInFull((extent) => {
  test('an unpacked handout has working links and styles, and the same search results', async ({
    site,
    open,
  }) => {
    using folder = userFolder();
    writeZip(site.dir, folder.path('handout.zip'));
    const files = Object.entries(unzipSync(readFileSync(folder.path('handout.zip'))));
    folder.write(Object.fromEntries(files.map(([name, content]) => [`Week 3 #1 é/${name}`, content])));
    const url = `${pathToFileURL(folder.path('Week 3 #1 é/scala-answers'))}/`;

    const page = await open(undefined, { offline: true });
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('requestfailed', (request) => faults.push(request.url()));
    await page.goto(`${url}index.html`);
    await expect.poll(() => noticeOf(page)).toContain('a copy on disk');
    await page.click('main a[href*="concepts/folds/"]');
    await page.waitForURL(/concepts\/folds\/index\.html$/);
    await page.locator('main a[href*="/q/"]').first().click();
    await page.waitForURL(/\/q\/\w+\/index\.html/);
    expect(site.threads.map(({ title }) => title)).toContain(await page.textContent('h1'));
    expect(await page.$eval('body', (body) => getComputedStyle(body).display)).toBe('flex');

    const served = await open();
    for (const query of extent(
      ['foldLeft'],
      ['foldLeft', '_ + _', 'missing parameter type', 'withDefualtValue'],
    )) {
      const results = await searchAt(page, url, query);
      expect(results, query).not.toEqual([]);
      expect(results, query).toEqual(await searchAt(served, site.url, query));
    }
    await page.locator('[data-search-result]').first().click();
    await page.waitForURL(/\/(q|concepts|symbols|errors)\/[\w-]+\/index\.html/);
    expect(faults).toEqual([]);
  });
});
