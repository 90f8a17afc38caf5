import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { saveSite, startHost } from '../support/offline.ts';
import { CLIPBOARD, clipboardOf, longBlockOf, PHONE } from '../support/share.ts';
import { forEachCase } from '../support/suites.ts';

const markedLines = (page) => page.locator('.line[data-marked]').allTextContents();
const outlineOf = (locator) => locator.evaluate((node) => getComputedStyle(node).outlineStyle);

async function expectInView(locator) {
  const { y } = await locator.first().boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y).toBeLessThan(150);
}

test('without scripts, an answer and a block are scrolled to and marked', async ({ site, open }) => {
  const { address, post, block } = longBlockOf(site);
  for (const { anchor } of [post, block]) {
    const page = await open(`${address}#${anchor}`, { ...PHONE, javaScriptEnabled: false });
    await expectInView(page.locator(`#${anchor}`));
    expect(await outlineOf(page.locator(`#${anchor}`))).toBe('solid');
    expect(await page.locator('[data-share]:visible').count()).toBe(0);
  }
});

forEachCase(['light', 'dark'], (colorScheme) => {
  test(`lines are scrolled to and marked legibly in the ${colorScheme} theme`, async ({ site, open }) => {
    const { address, block, lines } = longBlockOf(site);
    const page = await open(`${address}#${block.anchor}-L2-L4`, { ...PHONE, colorScheme });
    expect(await markedLines(page)).toEqual(lines.slice(1, 4));
    await expectInView(page.locator('[data-marked]'));
    expect(await axeViolations(page)).toEqual([]);
  });
});

test('the mark follows the address, and lines out of range fall back to the block', async ({
  site,
  open,
}) => {
  const { address, block, lines } = longBlockOf(site);
  const page = await open(`${address}#${block.anchor}-L2-L4`, PHONE);
  await page.goto(`${address}#${block.anchor}-L1`);
  await expect.poll(() => markedLines(page)).toEqual([lines[0]]);
  await page.goto(`${address}#question`);
  await expect.poll(() => markedLines(page)).toEqual([]);
  await page.goto(`${address}#${block.anchor}-L2-L999`);
  await expect.poll(() => outlineOf(page.locator(`#${block.anchor}`))).toBe('solid');
  await expectInView(page.locator(`#${block.anchor}`));
  expect(await markedLines(page)).toEqual([]);
});

test(
  'lines are marked from disk, and offline under a base path',
  { tags: 'full' },
  async ({ small, open }) => {
    const { thread, block, lines } = longBlockOf(small);
    const page = await open(`${pathToFileURL(`${small.dir}/q/${thread.id}/index.html`)}#${block.anchor}-L2`);
    expect(await markedLines(page)).toEqual([lines[1]]);

    const host = await startHost({ '/faq/': small.dir });
    await saveSite(page, `${host.origin}/faq/offline/`);
    host.stop();
    await page.goto(`${host.origin}/faq/q/${thread.id}/#${block.anchor}-L2`);
    expect(await markedLines(page)).toEqual([lines[1]]);
    await page.click(`#${block.anchor} [data-share]`);
    expect(await page.getByLabel('From line').inputValue()).toBe('2');
  },
);

test('Copy still gives the code alone, and print has no marks or buttons', async ({ site, open }) => {
  const { address, block } = longBlockOf(site);
  const page = await open(`${address}#${block.anchor}-L2-L4`, CLIPBOARD);
  await page.locator(`#${block.anchor}`).getByRole('button', { name: 'Copy' }).click();
  expect(await clipboardOf(page)).toBe(block.text);
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('button:visible').count()).toBe(0);
  expect(await page.$eval('[data-marked]', (line) => getComputedStyle(line).boxShadow)).toBe('none');
});
