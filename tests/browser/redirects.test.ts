import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { LEDGER_FILE } from '../../scripts/course/ledger/ledger.ts';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { axeViolations, test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import { ADDRESS } from '../support/course.ts';
import { addressesIn, AFTER, formerAddresses, RECORDED } from '../support/ledger.ts';
import { courseSite } from '../support/shared-sites.ts';
import { trimmedSite } from '../support/trimmed-site.ts';
import { forEachCase } from '../support/suites.ts';

let folder, server, was, now;

beforeAll(async () => {
  if (!inject('browser')) return;
  const course = await courseSite();
  [folder, was, now] = [course.folder, await formerAddresses(), addressesIn(course.threads)];
  server = await serveSite(course.dir, 0);
});

afterAll(() => server?.close());

const served = (address) => server.url + address;
const onDisk = (address) =>
  `${pathToFileURL(folder.path('dist'))}/${address.replace(/\/(#|$)/, '/index.html$1')}`;
const embed = (address) => address.replace(/\/(#|$)/, '/embed/$1');

forEachCase(['under a base path', 'from disk'], (place) => {
  const urlOf = place === 'from disk' ? onDisk : served;

  test('an old address leads on with its anchor, and Back returns to where the link was', async ({
    open,
  }) => {
    const page = await open(urlOf('about/'));
    await page.evaluate((url) => void setTimeout(() => location.assign(url)), urlOf(was('zip').code[0]));
    await page.waitForURL(urlOf(now('zip').code[0]));
    await page.goBack();
    expect(page.url()).toBe(urlOf('about/'));
  });

  test('an old line range marks the same lines of the edited block', async ({ open }) => {
    const page = await open(urlOf(`${was('foldLeft').code[0]}-L2-L3`));
    await expect.poll(() => page.url()).toBe(urlOf(`${now('foldLeft').code[0]}-L3-L4`));
    await expect
      .poll(async () => (await page.locator('[data-marked]').allInnerTexts()).map((line) => line.trim()))
      .toEqual(['val total = prices.foldLeft(0)(_ + _)', 'println(total)']);
  });

  test('an old embed shows the same answer alone', async ({ open }) => {
    const page = await open();
    await page.goto(urlOf(embed(was('zip').posts[1])), { waitUntil: 'commit' });
    await page.waitForURL(urlOf(embed(now('zip').posts[1])));
    expect(await page.locator('.post:visible').allInnerTexts()).toEqual([expect.stringContaining('zipAll')]);
  });

  test('without scripts, a thread still leads on and an old anchor offers a link', async ({ open }) => {
    const page = await open(undefined, { javaScriptEnabled: false });
    await page.goto(urlOf(was('zip').page), { waitUntil: 'commit' });
    await page.waitForURL(`**/${now('zip').page}index.html`);
    await page.goto(urlOf(was('foldLeft').code[0]));
    expect(await page.locator('.former:visible a').getAttribute('href')).toBe(
      `../../${now('foldLeft').code[0]}`,
    );
  });
});

test('a deleted answer says so to those who link to it, and to nobody else', async ({ open }) => {
  const page = await open(served(was('foldLeft').page));
  expect(await page.locator('.former:visible').count()).toBe(0);
  for (const address of [was('foldLeft').posts[2], embed(was('foldLeft').posts[2])]) {
    await page.goto(served(address));
    expect(await page.locator('.former:visible').innerText()).toMatch(/The answer .* has been removed/);
    expect(await axeViolations(page)).toEqual([]);
  }
  expect(await page.locator('.post:visible').count()).toBe(0);
});

forEachCase(['light', 'dark'], (colorScheme) => {
  test('a withdrawn thread says so and offers related ones', async ({ open }) => {
    const page = await open(served(was('foldRight').page), {
      colorScheme,
      viewport: { width: 375, height: 700 },
    });
    expect(await page.locator('h1').innerText()).toBe('This thread was withdrawn');
    expect(await page.locator('main li a').first().innerText()).toContain('foldLeft');
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await page.goto(served(embed(was('foldRight').page)));
    expect(await page.locator('h1').innerText()).toBe('This thread was withdrawn');
    expect(await page.evaluate(() => document.compatMode)).toBe('CSS1Compat');
  });
});

test('an old address works in a saved copy with no network', { tags: 'full' }, async ({ open }) => {
  using trimmed = await trimmedSite(folder.path('dist'));
  const host = await serveSite(trimmed.root, 0);
  const page = await open(`${host.url}offline/`);
  await page.click('[data-save-offline]');
  await page.waitForSelector('html[data-offline="ready"]');
  host.close();
  await page.goto(host.url + was('zip').posts[1], { waitUntil: 'commit' });
  await page.waitForURL(host.url + now('zip').posts[1]);
  expect(await page.locator('h1').innerText()).toContain('zip');
});

test('an old Markdown address serves the present text, and a redirect names its target to crawlers', () => {
  const read = (path) => readFileSync(folder.path('dist', path), 'utf8');
  expect(read(`${was('zip').page}index.md`)).toContain('Hello');
  expect(read(`${was('foldRight').page}index.md`)).toContain('withdrawn');
  expect(read(`${was('zip').page}index.html`)).toContain(
    `rel="canonical" href="${ADDRESS}${now('zip').page}"`,
  );
  expect(read(`${was('zip').page}index.html`)).toContain('noindex');
});

test('with no public address, a redirect names its target by a relative one', { tags: 'full' }, async () => {
  using own = userFolder({
    ...AFTER,
    [LEDGER_FILE]: RECORDED,
    'scala-answers.config.yaml': 'sources: notes\nbase: /cs210/faq/',
  });
  await own.must('build');
  const redirect = readFileSync(own.path('dist', was('zip').page, 'index.html'), 'utf8');
  expect(redirect).toContain(`rel="canonical" href="../../${now('zip').page}"`);
});
