import { chromium } from 'playwright-core';
import { expect, inject } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import { findBrowser, launchOptions } from '../../tools/find-browser.ts';
import {
  cacheSizes,
  listedFiles,
  noticeOf,
  saveSite,
  searchAt,
  searchInPage,
  startHost,
  stopWorkers,
  untilControlled,
  untilSaved,
} from '../support/offline.ts';
import { inPartAndInFull } from '../support/suites.ts';

/** Runs `use` in a browser whose profile outlives it. */
async function withProfile({ root }, use, browser = inject('browser')) {
  const context = await chromium.launchPersistentContext(root, launchOptions(browser));
  try {
    return await use(await context.newPage());
  } finally {
    await context.close();
  }
}

test('under a base, the site is installable', { tags: 'full' }, async ({ site }) => {
  using profile = userFolder();
  const url = `${(await startHost({ '/cs210/faq/': site.dir })).origin}/cs210/faq/`;
  const check = async (page) => {
    await page.goto(url);
    await untilControlled(page);
    const session = await page.context().newCDPSession(page);
    expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
    expect((await session.send('Page.getAppManifest')).manifest.scope).toBe(url);
  };
  await withProfile(profile, check, await findBrowser());
});

inPartAndInFull((extent) => {
  test('under a base, a saved site works after a restart with no host', async ({ site: whole, small }) => {
    const site = extent(small, whole);
    using profile = userFolder();
    const host = await startHost({ '/cs210/faq/': site.dir });
    const url = `${host.origin}/cs210/faq/`;
    const online = await withProfile(profile, async (page) => {
      await saveSite(page, url);
      const session = await page.context().newCDPSession(page);
      await session.send('Network.clearBrowserCache');
      return searchAt(page, site.url, 'foldLeft');
    });
    expect(online.length).toBeGreaterThan(0);
    host.stop();
    await withProfile(profile, async (page) => {
      for (const { id, title } of site.threads.slice(0, 5)) {
        await page.goto(`${url}q/${id}?from=slides`);
        expect(await page.textContent('h1')).toBe(title);
      }
      await untilSaved(page);
      expect(await searchAt(page, url, 'foldLeft')).toEqual(online);
      const missing = await page.evaluate(
        async (urls) =>
          (
            await Promise.all(
              urls.map((file) =>
                fetch(file).then(
                  () => [],
                  () => file,
                ),
              ),
            )
          ).flat(),
        listedFiles(site.dir)
          .map(([path]) => url + path)
          .filter((file) => !file.includes('/pagefind/')),
      );
      expect(missing).toEqual([]);
      await page.goto(`${url}q/mistyped/`);
      await page.getByRole('link', { name: 'search the copy' }).waitFor();
    });
  });
});

test('the control shows size and progress, and a save that the network cuts off resumes', async ({
  small,
  open,
}) => {
  const host = await startHost({ '/': small.dir });
  const page = await open(`${host.origin}/offline/`, { viewport: { width: 375, height: 700 } });
  const files = listedFiles(small.dir);
  const size = `${(files.reduce((sum, [, , bytes]) => sum + bytes, 0) / 1e6).toFixed(1)}\u00a0MB`;
  await expect.poll(() => page.textContent('[data-save-offline]')).toContain(size);
  host.afterSaving(20, () => {});
  await page.click('[data-save-offline]');
  await expect.poll(() => host.saved().length).toBe(26);
  await expect.poll(() => page.$eval('progress', (bar) => bar.value)).toBeGreaterThan(0.1);
  expect(await page.textContent('[data-amount]')).toContain(`of ${size}`);
  expect(await axeViolations(page)).toEqual([]);

  host.stop();
  await expect.poll(() => noticeOf(page)).toContain('could not be reached');
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
  Object.assign(host, { intercept: undefined, requests: [] });
  await host.start();
  await page.getByRole('button', { name: 'Resume saving' }).click();
  await untilSaved(page);
  // One of the first twenty was the list.
  expect(host.saved().length).toBe(files.length - 19);
});

test(
  'a save that closing the browser cuts off resumes at the next visit to any page',
  { tags: 'full' },
  async ({ small }) => {
    using profile = userFolder();
    const host = await startHost({ '/': small.dir });
    host.afterSaving(20, () => {});
    await withProfile(profile, async (page) => {
      await page.goto(host.origin);
      await page.click('[data-save-offline]');
      await expect.poll(() => host.saved().length).toBe(26);
    });
    Object.assign(host, { intercept: undefined, requests: [] });
    await withProfile(profile, async (page) => {
      await page.goto(`${host.origin}/about/`);
      await untilSaved(page);
    });
    expect(host.saved().length).toBe(listedFiles(small.dir).length - 19);
  },
);

test('a save can be cancelled, and stays cancelled', async ({ small, open }) => {
  const host = await startHost({ '/': small.dir });
  host.afterSaving(20, () => {});
  const page = await open(host.origin);
  await page.click('[data-save-offline]');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => noticeOf(page)).toBe('Saving was cancelled.');
  await page.reload({ waitUntil: 'networkidle' });
  expect(Object.keys(await cacheSizes(page)).join()).not.toContain('saved');
});

test('a lack of space is told, and the save goes on when there is room', async ({ small, open }) => {
  const page = await open(small.url);
  await untilControlled(page);
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(small.url);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 500_000 });
  await page.click('[data-save-offline]');
  await expect.poll(() => noticeOf(page)).toContain('run out of storage space');
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await page.click('[data-save-offline]');
  await untilSaved(page);
});

test('an index file that is not the listed one is refused', async ({ small, open }) => {
  const host = await startHost({ '/': small.dir });
  host.intercept = (url, response) => url.includes('words/f.js') && response.end('// of another release');
  const page = await open(host.origin);
  await page.click('[data-save-offline]');
  await expect.poll(() => noticeOf(page)).toContain('missing or being replaced');
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
});

test(
  'a page that searched before it saved goes on searching with no host',
  { tags: 'full' },
  async ({ small, open }) => {
    const host = await startHost({ '/': small.dir });
    const page = await open(`${host.origin}/?q=fold`);
    await page.click('[data-save-offline]');
    await untilSaved(page);
    host.stop();
    await stopWorkers(page);
    expect(await searchInPage(page, 'implicit')).not.toEqual([]);
  },
);

test('saving and removing leave other sites on the origin alone, even one inside this one', async ({
  small,
  open,
}) => {
  const host = await startHost({ '/': small.dir, '/faq/': small.dir });
  const page = await open(host.origin);
  await page.evaluate(async () => (await caches.open('another app')).put('/mail/', new Response('mail')));
  await saveSite(page, `${host.origin}/`);
  await page.goto(`${host.origin}/faq/`, { waitUntil: 'networkidle' });
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
  await saveSite(page, `${host.origin}/faq/`);

  await page.goto(host.origin);
  await page.getByRole('button', { name: 'Remove the copy' }).click();
  await expect.poll(() => noticeOf(page)).toBe('The copy was removed.');
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
  expect((await cacheSizes(page))['another app']).toBe(1);
  host.stop();
  await page.goto(`${host.origin}/about/`);
  expect(await page.textContent('h1')).toBe('This page is not saved');
  expect(await searchAt(page, `${host.origin}/faq/`, 'fold')).not.toEqual([]);
  await expect(page.goto(`${host.origin}/mail/`)).rejects.toThrow('ERR_CONNECTION_REFUSED');
});
