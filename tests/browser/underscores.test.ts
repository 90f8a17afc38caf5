import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { forEachCase } from '../support/suites.ts';

const GUIDE = 'concepts/placeholder-syntax/';
const PLACEHOLDER = '[data-underscore=placeholder]';
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true };

const blockWithSeveral = (page) =>
  page.locator('pre', { has: page.locator('[data-underscore] >> nth=1') }).first();
const currentIn = (block) =>
  block.locator('[data-underscore]').evaluateAll((all) => all.findIndex((one) => one.matches('.explained')));

test('hovering marks the scope and shows its expansion, and the pointer can reach the link', async ({
  site,
  open,
}) => {
  const page = await open(site.url + GUIDE);
  const scope = page.locator('[data-expands-to]').first();
  await scope.locator(PLACEHOLDER).first().hover();
  const tip = page.getByRole('tooltip');
  expect(await tip.locator('.expansion').textContent()).toBe(await scope.getAttribute('data-expands-to'));
  expect(await page.textContent('[data-scope].explained')).toBe(await scope.textContent());
  await tip.getByRole('link').hover();
  expect(await tip.getByRole('link').getAttribute('href')).toBe(site.url + GUIDE);
  await page.hover('h1');
  await tip.waitFor({ state: 'hidden' });
});

test('a block is one tab stop, in which arrows move, the tip is announced and Escape closes it', async ({
  site,
  open,
}) => {
  const page = await open(site.url + GUIDE);
  const block = blockWithSeveral(page);
  await block.focus();
  await expect.poll(() => currentIn(block)).toBe(0);
  await page.keyboard.press('ArrowRight');
  expect(await currentIn(block)).toBe(1);
  expect(await page.textContent('#underscore-tip + [aria-live]')).toMatch(/^Underscore.* 2 of \d/s);
  await page.keyboard.press('Escape');
  expect(await page.getByRole('tooltip').count()).toBe(0);
  await page.keyboard.press('Enter');
  expect(await currentIn(block)).toBe(0);
  await page.keyboard.press('Tab');
  expect(await currentIn(block)).toBe(-1);
  expect(await block.locator(':focus').count()).toBe(0);
});

test('Enter opens the guide of a thread’s underscore, also from disk', async ({ site, open }) => {
  const { id } = site.threads.find(({ posts }) =>
    posts.some(({ blocks }) => blocks.some(({ lang, text }) => lang === 'scala' && text.includes('(_ '))),
  );
  const page = await open(pathToFileURL(`${site.dir}/q/${id}/index.html`).href);
  await page.locator('pre:has([data-underscore])').first().focus();
  await page.getByRole('tooltip').waitFor();
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/(concepts|symbols)\/[\w-]+\/index\.html$/);
});

forEachCase(['light', 'dark'], (colorScheme) => {
  test(`a tap opens a tip that fits a phone and meets WCAG in the ${colorScheme} theme`, async ({
    site,
    open,
  }) => {
    const page = await open(site.url + GUIDE, { ...PHONE, colorScheme });
    const underscore = page.locator(PLACEHOLDER).last();
    await underscore.tap();
    const { x, y, width, height } = await page.getByRole('tooltip').boundingBox();
    expect(Math.min(x, y, 375 - x - width, 700 - y - height)).toBeGreaterThanOrEqual(0);
    expect(await axeViolations(page)).toEqual([]);
    await underscore.tap();
    expect(await page.getByRole('tooltip').count()).toBe(0);
  });
});

test('with a tip open, selecting and copying give the code alone', async ({ site, open }) => {
  const page = await open(site.url + GUIDE, { permissions: ['clipboard-read', 'clipboard-write'] });
  const block = blockWithSeveral(page);
  const code = await block.textContent();
  await block.focus();
  await page.getByRole('tooltip').waitFor();
  expect(await block.evaluate((pre) => (getSelection().selectAllChildren(pre), `${getSelection()}`))).toBe(
    code,
  );
  await block.locator('..').getByRole('button', { name: 'Copy', exact: true }).dispatchEvent('click');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
});
