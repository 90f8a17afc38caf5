// A teacher's own folder, built once: lists of every length, short names, an address and a base.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import { scanQrCode, sheetsOf } from '../support/handout.ts';
import { saveSite } from '../support/offline.ts';
import { trimmedSite } from '../support/trimmed-site.ts';
import { inPartAndInFull } from '../support/suites.ts';

const ADDRESS = 'https://example.org/cs210/faq/';
const NOTES = {
  short: 'Read it twice.',
  prose: 'WHY does `foldLeft` come out the way it does? Work the example on paper, then compare. '.repeat(3),
  mixed:
    'Try:\n\n   ```scala\n   xs.sum\n   xs.product\n   ```\n\n   - one\n   - two\n\n   | a | b |\n   |-|-|\n   | 1 | 2 |',
};
const LENGTHS = { short: [9, 12, 15, 20, 24, 60], prose: [5, 7, 9, 11], mixed: [2, 3, 4, 5] };
const sized = Object.entries(LENGTHS).flatMap(([kind, lengths]) =>
  lengths.map((length) => ({
    slug: `${kind}-${length}`,
    text: `# A list\n\n## Part\n\n${`1. b28d3m2r#a-jmqvg\n   ${NOTES[kind]}\n`.repeat(length)}`,
  })),
);

let folder, server, warnings;
beforeAll(async () => {
  if (!inject('browser')) return;
  folder = userFolder({
    'scala-answers.config.yaml': `address: ${ADDRESS}\nlicence: ${'Some rights are reserved. '.repeat(12)}\nshortNames:\n  week3-folds: scya0hch#c-c2jph-L2\n  lab: /lists/week-3/#afterwards\n`,
    'lists/week-3.md': readFileSync(inPackage('tests/fixtures/lists/version-1/week-3.md')),
    ...Object.fromEntries(sized.map(({ slug, text }) => [`lists/${slug}.md`, text])),
  });
  warnings = (await folder.must('build')).stderr;
  server = await serveSite(folder.path('dist'), 0);
});
afterAll(() => {
  server?.close();
  folder?.remove();
});

test('the QR code leads to the list, in the dark theme too, and needs no script', async ({ open }) => {
  const page = await open(`${server.url}lists/week-3/handout/`, {
    colorScheme: 'dark',
    deviceScaleFactor: 2,
  });
  expect(await scanQrCode(page)).toBe(`${ADDRESS}lists/week-3/`);
  expect(readFileSync(folder.path('dist/lists/week-3/handout/index.html'), 'utf8')).toContain('QR code of');
  expect(await page.locator('#item-3').innerText()).toContain('example.org/cs210/faq/q/scya0hch/#c-c2jph-L2');
});

inPartAndInFull((extent) => {
  test('a handout takes one sheet of A4 or Letter, unless the build warned that it cannot', async ({
    open,
  }) => {
    const page = await open();
    const overflowing = [];
    for (const slug of extent(
      ['week-3', 'short-20', 'short-60'],
      ['folds', 'underscore', 'week-3', ...sized.map((list) => list.slug)],
    )) {
      await page.goto(`${server.url}lists/${slug}/handout/`);
      if (Math.max(...(await sheetsOf(page))) > 1) overflowing.push(slug);
    }
    const warned = Array.from(warnings.matchAll(/([\w-]+)\.md: too long/g), ([, slug]) => slug);
    expect(overflowing).toContain('short-60');
    expect(warned).toEqual(expect.arrayContaining(overflowing));
    expect(warned).not.toContain('short-20');
    expect(warnings).toContain('prose-11.md: to fit one page, its handout leaves out the notes');
  });
});

test('a short name leads to its target and anchor: on a host, from disk and without scripts', async ({
  open,
}) => {
  const onDisk = pathToFileURL(folder.path('dist/go/week3-folds/index.html')).href;
  for (const url of [`${server.url}go/week3-folds/`, onDisk]) {
    const page = await open(url);
    expect(await page.locator('[data-marked]').innerText()).toContain('foldRight');
  }
  const page = await open(`${server.url}go/lab/`, { javaScriptEnabled: false });
  expect(await page.locator(':target').innerText()).toBe('Afterwards');
});

test('a page in several lists shows the one being followed, offline and under a base', async ({ open }) => {
  using trimmed = await trimmedSite(folder.path('dist'), { guides: ['/errors/empty-collection/'] });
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
});
