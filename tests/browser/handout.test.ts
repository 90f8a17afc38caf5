import { join } from 'node:path';
import { expect } from 'vitest';
import { fileOfAddress } from '../../scripts/lib/site-files.ts';
import { test } from '../support/browser.ts';
import { scanQrCode, sheetsOf } from '../support/handout.ts';

test('with no address, a handout has a line to write it on and no QR code', async ({ site, open }) => {
  for (const slug of ['folds', 'underscore']) {
    const page = await open(`${site.url}lists/${slug}/handout/`);
    expect(await page.locator('.handout svg').count()).toBe(0);
    expect(await page.locator('.handout header').innerText()).toContain('“…” stands for');
    expect(await sheetsOf(page)).toEqual([1, 1]);
  }
});

test(
  'once such a site is published, its handout takes the address from where it stands',
  { tags: 'full' },
  async ({ site, open }) => {
    const page = await open(undefined, { serviceWorkers: 'block', deviceScaleFactor: 2 });
    // Every request is answered from the built files.
    await page.route('**/*', (route) => {
      const file = fileOfAddress(new URL(route.request().url()).pathname.replace('/faq', ''));
      return route.fulfill({ path: join(site.dir, file) });
    });
    await page.goto('https://course.example/faq/lists/folds/handout/');
    expect(await scanQrCode(page)).toBe('https://course.example/faq/lists/folds/');
    expect(await page.locator('#item-5').innerText()).toContain('course.example/faq/q/scya0hch/#a-ym0ca');
    expect(await page.locator('main').innerText()).not.toMatch(/…|No QR code/);
    expect(await sheetsOf(page)).toEqual([1, 1]);
  },
);
