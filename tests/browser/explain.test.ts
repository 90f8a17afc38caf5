import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { fragmentOf } from '../../src/core/addresses/fragment.ts';
import { engine, PATIENCE_SECONDS } from '../../src/core/explain/explanation.ts';
import { axeViolations, test } from '../support/browser.ts';
import { saveSite, startHost, untilControlled } from '../support/offline.ts';

const FOLD = fragmentOf('(0 /: xs)(_ + _)');
const FOLD_STEPS = ['(0 /: xs)((x, y) => x + y)', 'xs./:(0)((x, y) => x.+(y))'];

async function shown(page, selector) {
  await page.waitForSelector('[data-explanation][aria-busy=false] > *');
  return page.locator(selector).allTextContents();
}
const stepsOn = (page) => shown(page, '[data-part=step] pre');
const problemOn = async (page) => (await shown(page, '[data-part=problems]')).join();

test('a pasted snippet is explained, copied, shared and linked to its symbols', async ({ site, open }) => {
  const page = await open(`${site.url}explain/`, { permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await page.fill('textarea', '(0 /: xs)(_ + _)');
  expect(await stepsOn(page)).toEqual(FOLD_STEPS);
  expect(await page.textContent('[data-part=underscores]')).toContain('(x, y) => x + y');
  await page.locator('[data-part=step] button').last().click();
  await expect.poll(copied).toBe(FOLD_STEPS[1]);
  await page.click('[data-copy-address]');
  await expect.poll(copied).toBe(`${site.url}explain/${FOLD}`);
  expect(await page.locator('dialog').count()).toBe(0);

  await page.click('text=Precedence');
  await expect.poll(() => page.inputValue('textarea')).toContain('1 to n');
  await page.goBack();
  await expect.poll(() => stepsOn(page)).toEqual(FOLD_STEPS);
  await page.locator('.symbols div', { hasText: '“fold left”' }).getByRole('link').click();
  await page.waitForURL(/symbols\/fold-left\/$/);
});

test('faults are placed, markup stays text, and oversized input is refused', async ({ site, open }) => {
  const page = await open(`${site.url}explain/`);
  const markup = '"<img src=x onerror=alert(1)>"';
  await page.fill('textarea', `scala> xs.map(_ + ${markup})\nscala> f(${markup},, 2)`);
  expect(await problemOn(page)).toContain('Line 2, column 41');
  expect((await stepsOn(page))[0]).toContain(markup);
  expect(await page.locator('main img').count()).toBe(0);
  await page.click('[data-part=problems] button');
  expect(await page.$eval('textarea', (field) => field.value.slice(field.selectionStart))).toBe(', 2)');

  await page.fill('textarea', 'a + '.repeat(10_000));
  expect(await problemOn(page)).toContain('longer than');
  expect(page.url()).toBe(`${site.url}explain/`);
});

test(
  'a full explanation meets WCAG 2.2 AA in both themes, and fits 375 px',
  { tags: 'full' },
  async ({ site, open }) => {
    const session = `scala> total += (for (x <- xs) yield f(_, x) <*> ${'long'.repeat(30)})\nscala> f(1,, 2)`;
    const page = await open(`${site.url}explain/${fragmentOf(session)}`, {
      viewport: { width: 375, height: 700 },
    });
    expect(await shown(page, '[data-part] h2')).toHaveLength(7);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await axeViolations(page)).toEqual([]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  },
);

test('a parser that does not load, or never answers, is reported and the page lives on', async ({
  site,
  open,
}) => {
  const page = await open(undefined, { serviceWorkers: 'block' });
  let body = '';
  await page.route(`**/${engine.asset}*`, (route) => (body ? route.fulfill({ body }) : route.abort()));
  await page.clock.install();
  await page.goto(`${site.url}explain/${FOLD}`);
  expect(await problemOn(page)).toContain('could not be loaded');

  body = `function ${engine.functionName}() { onmessage = () => { postMessage(null); for (;;); } }`;
  await page.click('[data-run]');
  const later = async () => (await page.clock.fastForward(PATIENCE_SECONDS * 1000), page.textContent('main'));
  await expect.poll(later).toContain('The parser was stopped');
});

test(
  'the parser is fetched by no other page, and works offline once the site is saved',
  { tags: 'full' },
  async ({ small, open }) => {
    const host = await startHost({ '/cs210/': small.dir });
    const url = `${host.origin}/cs210/`;
    const page = await open(url);
    await untilControlled(page);
    for (const path of ['symbols/fold-left/', 'search/?q=fold', `q/${small.threads[0].id}/`])
      await page.goto(url + path, { waitUntil: 'networkidle' });
    expect(host.requests.filter((path) => path.includes('explain'))).toEqual([]);

    await saveSite(page, url);
    host.stop();
    await page.goto(`${url}explain/${FOLD}`);
    expect(await stepsOn(page)).toEqual(FOLD_STEPS);
  },
);

test('it works from disk, links included', async ({ site, open }) => {
  const page = await open(`${pathToFileURL(site.dir)}/explain/index.html${FOLD}`, { offline: true });
  expect(await stepsOn(page)).toEqual(FOLD_STEPS);
  await page.click('text=Guide: infix notation');
  await page.waitForURL(/concepts\/infix-notation\/index\.html$/);
});
