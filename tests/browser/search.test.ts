import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { openSiteSearch } from '../../scripts/publish/search/open-site-search.ts';
import { test } from '../support/browser.ts';
import { textOf } from '../support/search-index.ts';
import { answered, RESULTS, searchBox, status, titles } from '../support/search-page.ts';
import { forEachCase, inPartAndInFull } from '../support/suites.ts';

const searching = (site, query) => `${site.url}search/?q=${encodeURIComponent(query)}`;

const ANSWERS = {
  'tuple element by index': 'How do I get a tuple element by index?',
  'how can I tally the words in a list': 'How do I count how often each word occurs in a list?',
  'what does <% mean': 'What is the difference between <:, <% and <:< in a method signature?',
  ':_*': 'How do I pass a List to a method that takes varargs?',
  'Exception in thread "main" scala.MatchError: Blue (of class Colour)':
    'Why do I get scala.MatchError at run time?',
  withDefualtValue: 'Why does get return None on a Map built with withDefaultValue?',
  '"two parameter lists"': 'What is the point of a method with two parameter lists?',
};

inPartAndInFull((extent) => {
  test('a host, a folder on disk and a terminal give the same right results', async ({ site, open }) => {
    const page = await open();
    const { search } = await openSiteSearch(site.dir);
    for (const [query, title] of Object.entries(ANSWERS).slice(extent(-2, 0))) {
      const { results } = await search({ query });
      const threads = results.filter(({ kind }) => kind === 'thread');
      expect(threads.slice(0, 3).map((result) => textOf(result.title))).toContain(title);
      for (const address of [`${site.url}search/`, pathToFileURL(join(site.dir, 'search/index.html'))]) {
        await page.goto(`${address}?q=${encodeURIComponent(query)}`);
        expect(await titles(page)).toEqual(results.map((result) => textOf(result.title)));
      }
    }
  });
});

test('from disk, the home page searches, and its results open', { tags: 'full' }, async ({ site, open }) => {
  const page = await open(pathToFileURL(join(site.dir, 'index.html')).href);
  await searchBox(page).fill('dictionary');
  await page.keyboard.press('Enter');
  await page.waitForURL(/search\/index\.html\?q=dictionary/);
  await page.locator(RESULTS).first().click();
  expect(await page.textContent('h1')).toBe('Maps');
});

test('results come as one types, marked in the real text, and lead to the matching answer', async ({
  site,
  open,
}) => {
  const page = await open(`${site.url}search/`);
  await searchBox(page).pressSequentially('productElement');
  await answered(page);
  const item = page.locator('.search-list li', { hasText: 'In answer' }).first();
  expect(await item.locator('.search-excerpt mark').allTextContents()).toContain('productElement');
  await item.locator('a').click();
  expect(await page.textContent(':target')).toContain('productElement');
});

test('a corrected spelling is announced', async ({ site, open }) => {
  const page = await open(searching(site, 'foldLetf'));
  await answered(page);
  expect(await page.locator('[data-search-box]').getByRole('status').textContent()).toMatch(
    /^\d+ results for foldLeft \(spelling corrected\)$/,
  );
});

test('the query and filters live in the address, and Back undoes one step at a time', async ({
  site,
  open,
}) => {
  const page = await open(`${site.url}search/`);
  await searchBox(page).pressSequentially('list');
  const all = await titles(page);
  await page.getByRole('radio', { name: 'Threads' }).check();
  await page.getByRole('combobox', { name: 'Concept' }).selectOption('folds');
  const narrowed = await titles(page);
  const folds = site.threads.filter(({ concepts }) => concepts.includes('folds')).map(({ title }) => title);
  expect(narrowed.toSorted()).toEqual(folds.sort());
  expect(new URL(page.url()).search).toBe('?q=list&concept=folds&kind=thread');

  await page.locator(RESULTS).first().click();
  await page.waitForURL(/\/q\//);
  await page.goBack();
  expect(await titles(page)).toEqual(narrowed);
  expect(await page.getByRole('combobox').inputValue()).toBe('folds');
  await page.goBack();
  await page.goBack();
  await expect.poll(() => titles(page)).toEqual(all);
  await page.goBack();
  await expect.poll(() => searchBox(page).inputValue()).toBe('');
  expect(await titles(page)).toEqual([]);
});

test('no results gives ways on', async ({ site, open }) => {
  const page = await open(`${searching(site, '"index by tuple"')}&concept=akka`);
  expect(await titles(page)).toEqual([]);
  expect(await status(page)).toBe('No results');
  expect(await page.locator('.search-notice a').allTextContents()).toContain('the concepts');
  await page.getByRole('button', { name: 'Clear the filters' }).click();
  await page.getByRole('button', { name: 'Search without quotes' }).click();
  expect(await titles(page)).toContain('How do I get a tuple element by index?');
});

test('markup in a query stays text', async ({ site, open }) => {
  const page = await open(searching(site, 'foldLetf <img src=x>'));
  await answered(page);
  expect(await status(page)).toContain('<img src=x>');
  expect(await page.locator('main img').count()).toBe(0);
});

forEachCase(['index/*', 'catalogue.js', 'wasm.*', 'page/*'], (files) => {
  test(`a failure to load ${files} is told, and trying again recovers`, async ({ site, open }) => {
    const page = await open(undefined, { serviceWorkers: 'block' });
    await page.route(`**/pagefind/${files}`, (route) => route.abort());
    await page.goto(searching(site, 'foldLeft'));
    expect(await titles(page)).toEqual([]);
    expect(await status(page)).toBe('Search could not load.');
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    expect(await titles(page)).toContain('Folds');
  });
});

test('a failure to load the search script is told', async ({ site, open }) => {
  const page = await open(undefined, { serviceWorkers: 'block' });
  await page.route('**/assets/search.js*', (route) => route.abort());
  await page.goto(searching(site, 'foldLeft'));
  await answered(page);
  expect(await status(page)).toContain('Search could not load.');
});

test('search code and index load only when search is used', async ({ site, open }) => {
  const page = await open(undefined, { serviceWorkers: 'block' });
  const loaded = [];
  page.on(
    'request',
    (request) => /pagefind|assets\/search/.test(request.url()) && loaded.push(request.url()),
  );
  for (const path of ['', `q/${site.threads[0].id}/`])
    await page.goto(site.url + path, { waitUntil: 'networkidle' });
  expect(loaded).toEqual([]);
  await page.keyboard.type('/fold');
  await page.waitForSelector(RESULTS);
  // With no time stamp in an address, a cache can answer it.
  expect(loaded.filter((url) => url.includes('pagefind') && url.includes('?'))).toEqual([]);
  expect(loaded.join()).toContain('pagefind/index/');
});
