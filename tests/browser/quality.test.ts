import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { medianThreadWeight, samplePages } from '../support/site-quality.ts';
import { inPartAndInFull } from '../support/suites.ts';

const WEIGHT_BUDGET = 22_000;

inPartAndInFull((extent) => {
  test.for(extent(['dark'], ['light', 'dark']))(
    'no kind of page breaks WCAG 2.2 AA in the %s theme',
    async (colorScheme, { site, open }) => {
      const page = await open(undefined, { colorScheme });
      for (const path of extent(['', samplePages(site).at(-1)], samplePages(site))) {
        await page.goto(site.url + path);
        expect(await axeViolations(page), path).toEqual([]);
      }
    },
  );

  test('no page scrolls sideways at 375 px or calls another host', async ({ site, open }) => {
    const page = await open(undefined, { viewport: { width: 375, height: 700 } });
    const elsewhere = [];
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(site.url) || elsewhere.push(request.url()),
    );
    for (const path of extent(
      samplePages(site).filter((_, at) => at % 3 === 0),
      [...samplePages(site), ...site.threads.map(({ id }) => `q/${id}/`)],
    )) {
      await page.goto(site.url + path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(375);
    }
    expect(elsewhere).toEqual([]);
  });
});

test('the median thread page, with all that it loads, is at most 22 kB gzipped', async ({ site, open }) => {
  expect(await medianThreadWeight(site, await open())).toBeLessThanOrEqual(WEIGHT_BUDGET);
});
