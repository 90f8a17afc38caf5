import { expect } from 'vitest';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { test } from '../support/browser.ts';
import { MAIN_QUERIES } from '../support/guide-queries.ts';
import { answered, RESULTS, searchBox } from '../support/search-page.ts';
import { inPartAndInFull } from '../support/suites.ts';

test('the cheat sheet shows every symbol on one screen, and prints on one page', async ({ site, open }) => {
  const page = await open(`${site.url}symbols/`, { viewport: { width: 1280, height: 720 } });
  const bottoms = await page.$$eval('.sheet a', (links) =>
    links.map((a) => a.getBoundingClientRect().bottom),
  );
  expect(bottoms).toHaveLength(loadGuides().symbols.length);
  expect(Math.max(...bottoms)).toBeLessThanOrEqual(720);
  for (const format of ['A4', 'Letter']) {
    const pdf = await page.pdf({
      format,
      margin: { top: '15mm', bottom: '15mm', left: '15mm', right: '15mm' },
    });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), format).toHaveLength(1);
  }
});

test('a symbol’s page says it aloud, and ends in threads that show it', async ({ site, open }) => {
  const page = await open(`${site.url}symbols/fold-left/`);
  expect(await page.innerText('h1')).toBe('/: Say “fold left”');
  expect(await page.locator('main section li a').first().textContent()).toBe('What does the /: operator do?');
});

inPartAndInFull((extent) => {
  test('each guide comes first for its title, and each error when it is pasted', async ({ site, open }) => {
    const page = await open(`${site.url}search/`);
    for (const [query, address] of MAIN_QUERIES.filter((_, at) => at % extent(40, 1) === 0)) {
      await searchBox(page).fill(query);
      await answered(page);
      const [first] = await page.$$eval(RESULTS, (links) => links.map((link) => link.pathname));
      expect.soft(first, query).toBe(address);
    }
  });
});
