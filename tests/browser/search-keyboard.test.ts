import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { answered, RESULTS, searchBox, titles } from '../support/search-page.ts';
import { forEachCase } from '../support/suites.ts';

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

test('the dialog keeps keys pressed while it loads, and Enter opens the first result', async ({
  site,
  open,
}) => {
  const page = await open(`${site.url}about/`);
  await page.keyboard.type('/dictionary');
  await page.waitForSelector('dialog[open]');
  expect(await searchBox(page).inputValue()).toBe('dictionary');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site.url}concepts/maps/`);
});

test('Ctrl-K opens the dialog, and Escape gives the focus back', async ({ site, open }) => {
  const page = await open(`${site.url}about/`);
  const link = page.locator('header a').first();
  await link.focus();
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog', { name: 'Search' }).waitFor();
  await page.keyboard.type('fold');
  await page.keyboard.press('Escape');
  expect(await page.getByRole('dialog').count()).toBe(0);
  expect(await hasFocus(link)).toBe(true);
});

test('arrows move through the results, more can be shown, and typing returns to the box', async ({
  site,
  open,
}) => {
  const page = await open(`${site.url}search/?q=list`);
  const first = await titles(page);
  await searchBox(page).press('End');
  await page.keyboard.press('ArrowDown');
  expect(await hasFocus(page.locator(RESULTS).first())).toBe(true);
  for (let step = 0; step < first.length; step++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(() => hasFocus(page.locator(RESULTS).nth(first.length))).toBe(true);
  expect((await titles(page)).slice(0, first.length)).toEqual(first);
  await page.keyboard.type('s');
  expect(await searchBox(page).inputValue()).toBe('lists');
});

forEachCase(['light', 'dark'], (colorScheme) => {
  test('results, suggestions and the dialog pass axe and fit a phone', async ({ site, open }) => {
    const page = await open(undefined, { colorScheme, viewport: { width: 375, height: 700 } });
    const check = async () => {
      await answered(page);
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    };
    for (const query of ['foldLetf', 'qqqzzz']) {
      await page.goto(`${site.url}search/?q=${query}`);
      await check();
    }
    await page.goto(`${site.url}about/`);
    await page.keyboard.type('/fold left');
    await page.waitForSelector(RESULTS);
    await check();
  });
});
