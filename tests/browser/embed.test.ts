import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { listedFiles, startHost } from '../support/offline.ts';
import { longBlockOf } from '../support/share.ts';
import { inPartAndInFull } from '../support/suites.ts';

/** A course's page with the embed far down it, on the site's own origin or on another. */
async function framed({ site, open }, path, { attributes = '', sameOrigin = false } = {}) {
  const host = await startHost({ '/faq/': site.dir });
  const frame = `<iframe src="${sameOrigin ? `${host.origin}/faq/` : site.url}${path}" ${attributes}></iframe>`;
  host.intercept = (url, response) =>
    url === '/course' &&
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<p style="height: 300vh"></p>${frame}`);
  const page = await open();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${host.origin}/course`);
  return { page, frame: page.frames()[1], errors };
}

const shownPosts = (frame) =>
  frame.locator('.post:visible > [id]').evaluateAll((all) => all.map(({ id }) => id));

test('one answer is shown alone, with no script, and neither frame nor page scrolls', async ({
  site,
  open,
}) => {
  const { thread, post } = longBlockOf(site);
  const path = `q/${thread.id}/embed/#${post.anchor}`;
  for (const attributes of ['', 'sandbox="allow-same-origin"']) {
    const { page, frame } = await framed({ site, open }, path, { attributes, sameOrigin: true });
    expect(await shownPosts(frame)).toEqual([post.anchor]);
    expect([await page.evaluate(() => scrollY), await frame.evaluate(() => scrollY)]).toEqual([0, 0]);
  }
});

test('with no anchor or an unknown one the whole thread is shown, with its credit', async ({
  site,
  open,
}) => {
  const { thread } = longBlockOf(site);
  for (const hash of ['', '#a-00000']) {
    const page = await open(pathToFileURL(`${site.dir}/q/${thread.id}/embed/index.html`) + hash);
    expect(await shownPosts(page)).toEqual(thread.posts.map(({ anchor }) => anchor));
    expect(await page.textContent('h1')).toBe(thread.title);
    expect(await page.textContent('footer')).toContain('This is a sample');
    expect(await page.getAttribute('h1 + p a', 'href')).toMatch(`/q/${thread.id}/index.html`);
  }
});

test('a post shown alone has every note that applies to it; a thread has each once', async ({
  site,
  open,
}) => {
  const thread = site.threads.find(({ notes }) => notes.some(({ posts }) => posts.length > 1));
  const anchor = thread.notes.find(({ posts }) => posts.length > 1).posts[1];
  const page = await open(`${site.url}q/${thread.id}/embed/`);
  const notes = page.locator('.dated:visible').locator('b');
  expect(await notes.count()).toBe(thread.notes.length);
  await page.goto(`${page.url()}#${anchor}`);
  expect(await notes.count()).toBe(thread.notes.filter(({ posts }) => posts.includes(anchor)).length);
});

test('in a sandbox on another origin, underscores explain themselves and links leave the frame', async ({
  site,
  open,
}) => {
  const { id } = site.threads.find(({ posts }) =>
    posts[0].blocks.some(({ lang, text }) => lang === 'scala' && text.includes('(_ ')),
  );
  const attributes =
    'width="600" height="500" sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"';
  const { page, frame, errors } = await framed({ site, open }, `q/${id}/embed/`, { attributes });
  await expect(frame.evaluate(() => localStorage.length)).rejects.toThrow();
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await frame.locator('[data-underscore]').first().click();
  await frame.getByRole('tooltip').waitFor();
  const [tab] = await Promise.all([page.context().waitForEvent('page'), frame.press('h1 + p a', 'Enter')]);
  await tab.waitForURL(`${site.url}q/${id}/`);
  expect(errors).toEqual([]);
});

inPartAndInFull((extent) => {
  test('an embed fits a narrow frame and meets WCAG in both themes', async ({ site, open }) => {
    const page = await open(undefined, { viewport: { width: 220, height: 400 } });
    for (const { id } of extent([longBlockOf(site).thread], site.threads)) {
      await page.goto(`${site.url}q/${id}/embed/`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBeLessThanOrEqual(220);
    }
    await page.goto(`${longBlockOf(site).address}embed/`);
    for (const colorScheme of extent(['light'], ['light', 'dark'])) {
      await page.emulateMedia({ colorScheme });
      expect(await axeViolations(page)).toEqual([]);
    }
  });
});

test('an embed starts no service worker, and is neither indexed nor saved', async ({ site, open }) => {
  const { address } = longBlockOf(site);
  const page = await open(`${address}embed/`);
  expect(await page.getAttribute('meta[name=robots]', 'content')).toBe('noindex');
  expect(await page.$eval('link[rel=canonical]', (link) => link.href)).toBe(address);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  expect(listedFiles(site.dir).filter(([path]) => path.includes('/embed'))).toEqual([]);
});
