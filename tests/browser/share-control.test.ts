import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { CLIPBOARD, clipboardOf, longBlockOf, offered, PHONE } from '../support/share.ts';
import { forEachCase } from '../support/suites.ts';

test('the control loads when asked for, copies each format and warns of a local link', async ({
  site,
  open,
}) => {
  const { address, post } = longBlockOf(site);
  const page = await open(address, CLIPBOARD);
  expect(await page.locator('[src*="share.js"], [href*="share.css"]').count()).toBe(0);
  await page.click(`#${post.anchor} > header [data-share]`);
  const expected = {
    URL: `${address}#${post.anchor}`,
    Markdown: `)](${address}#${post.anchor})`,
    HTML: `<a href="${address}#${post.anchor}">`,
    LaTeX: `\\href{${address}\\#${post.anchor}}{`,
    iframe: `<iframe src="${address}embed/#${post.anchor}"`,
  };
  for (const [format, part] of Object.entries(expected)) {
    await page.getByRole('button', { name: `Copy ${format}` }).click();
    await expect.poll(() => clipboardOf(page)).toContain(part);
  }
  expect(await page.textContent('dialog [role=status]')).toBe('Copied');
  expect(await page.textContent('dialog')).toContain('only on this computer');
});

test('a page that knows its public address gives that, with no warning', async ({ site, open }) => {
  const page = await open(longBlockOf(site).address);
  await page.evaluate(() =>
    document.head.insertAdjacentHTML(
      'afterbegin',
      '<link rel="canonical" href="https://example.org/faq/q/a/">',
    ),
  );
  await page.getByRole('button', { name: 'Link to this thread' }).click();
  expect(await offered(page, 'URL')).toBe('https://example.org/faq/q/a/');
  expect(await offered(page, 'iframe')).toContain('"https://example.org/faq/q/a/embed/"');
  expect(await page.textContent('dialog')).not.toContain('only on this');
});

test(
  'from disk, with no public address, links name files that open',
  { tags: 'full' },
  async ({ site, open }) => {
    const folder = pathToFileURL(`${site.dir}/q/${site.threads[0].id}`);
    const page = await open(`${folder}/index.html`);
    await page.getByRole('button', { name: 'Link to this thread' }).click();
    expect(await offered(page, 'URL')).toBe(`${folder}/index.html`);
    expect(await offered(page, 'iframe')).toContain(`"${folder}/embed/index.html"`);
    expect(await page.textContent('dialog')).toContain('only on this computer');
  },
);

test('a mouse chooses lines by selecting them', async ({ site, open }) => {
  const { address, block } = longBlockOf(site);
  const page = await open(`${address}#${block.anchor}`);
  const line = (number) => page.locator(`#${block.anchor} .line`).nth(number - 1);
  await line(1).click({ position: { x: 20, y: 5 } });
  await line(4).click({ modifiers: ['Shift'] });
  await page.click(`#${block.anchor} [data-share]`);
  expect(await offered(page, 'URL')).toBe(`${address}#${block.anchor}-L1-L4`);
  await page.getByRole('button', { name: 'Close' }).click();
  await line(1).click({ clickCount: 3 });
  await page.click(`#${block.anchor} [data-share]`);
  expect(await offered(page, 'URL')).toBe(`${address}#${block.anchor}-L1`);
  await page.getByRole('button', { name: 'Whole block' }).click();
  expect(await offered(page, 'URL')).toBe(`${address}#${block.anchor}`);
});

test('a keyboard reaches lines from the post’s button, and a block adds no tab stop', async ({
  site,
  open,
}) => {
  const { address, post, block, lines } = longBlockOf(site);
  const page = await open(address);
  expect(await page.$eval(`#${block.anchor} [data-share]`, (button) => button.tabIndex)).toBe(-1);
  const opener = page.locator(`#${post.anchor} > header [data-share]`);
  await opener.press('Enter');
  await page.waitForSelector('dialog button:focus');
  await page.keyboard.press('Shift+Tab');
  const blocks = post.blocks.filter(({ anchor }) => anchor);
  for (let step = 0; step <= blocks.indexOf(block); step++) await page.keyboard.press('ArrowDown');
  for (const key of ['Tab', '2', 'Tab', '9', '9', '9']) await page.keyboard.press(key);
  expect(await offered(page, 'URL')).toBe(`${address}#${block.anchor}-L2-L${lines.length}`);
  await page.keyboard.press('Escape');
  await page.waitForSelector('dialog', { state: 'detached' });
  expect(await opener.evaluate((button) => button.matches(':focus'))).toBe(true);
});

forEachCase(['light', 'dark'], (colorScheme) => {
  test(`two taps choose lines, in a control that meets WCAG in the ${colorScheme} theme`, async ({
    site,
    open,
  }) => {
    const { address, block } = longBlockOf(site);
    const page = await open(address, { ...PHONE, colorScheme });
    await page.tap(`#${block.anchor} [data-share]`);
    for (const row of [3, 1])
      await page
        .locator('dialog ol li')
        .nth(row)
        .tap({ position: { x: 20, y: 10 } });
    expect(await offered(page, 'URL')).toBe(`${address}#${block.anchor}-L2-L4`);
    expect(await page.$eval('dialog', (box) => box.scrollWidth - box.clientWidth)).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
  });
});

test('a guide offers links to itself and its sections, and no iframe', async ({ site, open }) => {
  const address = `${site.url}symbols/underscore/`;
  const page = await open(address);
  await page.getByRole('button', { name: 'Link to this guide' }).click();
  expect(await offered(page, 'Markdown')).toBe(`[\\_](${address})`);
  await page.getByRole('combobox').selectOption({ index: 1 });
  expect(await offered(page, 'URL')).toBe(`${address}#${await page.getAttribute('.prose h2', 'id')}`);
  expect(await page.getByRole('button', { name: 'Copy iframe' }).count()).toBe(0);
});
