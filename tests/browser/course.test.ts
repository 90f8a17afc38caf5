import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { test } from '../support/browser.ts';
import { ADDRESS, SIZED_LISTS } from '../support/course.ts';
import { scanQrCode, sheetsOf } from '../support/handout.ts';
import { saveSite } from '../support/offline.ts';
import { trimmedSite } from '../support/trimmed-site.ts';
import { inPartAndInFull } from '../support/suites.ts';

test('the QR code leads to the list, in the dark theme too, and needs no script', async ({
  course,
  open,
}) => {
  const page = await open(`${course.url}lists/week-3/handout/`, {
    colorScheme: 'dark',
    deviceScaleFactor: 2,
  });
  expect(await scanQrCode(page)).toBe(`${ADDRESS}lists/week-3/`);
  expect(readFileSync(course.folder.path('dist/lists/week-3/handout/index.html'), 'utf8')).toContain(
    'QR code of',
  );
  expect(await page.locator('#item-3').innerText()).toContain('example.org/cs210/faq/q/scya0hch/#c-c2jph-L2');
});

inPartAndInFull((extent) => {
  test('a handout takes one sheet of A4 or Letter, unless the build warned that it cannot', async ({
    course,
    open,
  }) => {
    const page = await open();
    const overflowing = [];
    for (const slug of extent(
      ['week-3', 'short-20', 'short-60'],
      ['folds', 'underscore', 'week-3', ...SIZED_LISTS.map((list) => list.slug)],
    )) {
      await page.goto(`${course.url}lists/${slug}/handout/`);
      if (Math.max(...(await sheetsOf(page))) > 1) overflowing.push(slug);
    }
    const warned = Array.from(course.warnings.matchAll(/([\w-]+)\.md: too long/g), ([, slug]) => slug);
    expect(overflowing).toContain('short-60');
    expect(warned).toEqual(expect.arrayContaining(overflowing));
    expect(warned).not.toContain('short-20');
    expect(course.warnings).toContain('prose-11.md: to fit one page, its handout leaves out the notes');
  });
});

test('a short name leads to its target and anchor: on a host, from disk and without scripts', async ({
  course,
  open,
}) => {
  const onDisk = pathToFileURL(course.folder.path('dist/go/week3-folds/index.html')).href;
  for (const url of [`${course.url}go/week3-folds/`, onDisk]) {
    const page = await open(url);
    expect(await page.locator('[data-marked]').innerText()).toContain('foldRight');
  }
  const page = await open(`${course.url}go/lab/`, { javaScriptEnabled: false });
  expect(await page.locator(':target').innerText()).toBe('Afterwards');
});

test(
  'a page in several lists shows the one being followed, offline and under a base',
  { tags: 'full' },
  async ({ course, open }) => {
    using trimmed = await trimmedSite(course.dir, { guides: ['/errors/empty-collection/'] });
    const host = await serveSite(trimmed.root, 0);
    const page = await open();
    await saveSite(page, `${host.url}offline/`);
    host.close();
    await page.goto(`${host.url}errors/empty-collection/?list=folds&item=8`);
    expect(await page.locator('.list-bar').innerText()).toContain('8 of 10');
    await page.goto(`${host.url}errors/empty-collection/?list=week-3&item=5`);
    expect(await page.locator('.list-bar').innerText()).toContain('5 of 5');
    await page.locator('.list-note').getByRole('link', { name: 'the thread on Nil' }).click();
    expect(await page.locator('h1').innerText()).toContain('foldLeft with Nil');
  },
);
