import { expect } from 'vitest';
import { axeViolations, test } from '../support/browser.ts';
import { startHost, untilControlled } from '../support/offline.ts';

const isStyled = (page) => page.$eval('body', (body) => getComputedStyle(body).display === 'flex');

test('visited pages keep working, from the very first, however their address is written', async ({
  site,
  open,
}) => {
  const host = await startHost({ '/faq/': site.dir });
  const [first, second] = site.threads;
  const page = await open(`${host.origin}/faq/q/${first.id}/`);
  await untilControlled(page);
  await page.goto(`${host.origin}/faq/q/${second.id}/?from=slides`, { waitUntil: 'networkidle' });
  host.stop();
  for (const { id, title } of [first, second]) {
    for (const ending of ['/', '', '/index.html', '/?utm=1', '?utm=1#question']) {
      await page.goto(`${host.origin}/faq/q/${id}${ending}`);
      expect(await page.textContent('h1'), ending).toBe(title);
      expect(await isStyled(page), ending).toBe(true);
    }
  }
  expect(page.url()).toBe(`${host.origin}/faq/q/${second.id}/?utm=1#question`);
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
});

test('an unsaved page says so at any depth, offers the visited ones, and loads once the host is back', async ({
  site,
  open,
}) => {
  const host = await startHost({ '/faq/': site.dir });
  const [read, unread] = site.threads;
  const page = await open(`${host.origin}/faq/q/${read.id}/`);
  await untilControlled(page);
  host.stop();
  for (const path of ['', 'about/', `q/${unread.id}/`]) {
    await page.goto(`${host.origin}/faq/${path}`);
    expect(await page.textContent('h1')).toBe('This page is not saved');
    expect(await isStyled(page)).toBe(true);
    expect(await page.getAttribute('[data-visited-pages] a', 'href')).toBe(
      `${host.origin}/faq/q/${read.id}/`,
    );
  }
  expect(await axeViolations(page)).toEqual([]);
  await host.start();
  await page.reload();
  expect(await page.textContent('h1')).toBe(unread.title);
});

test('a visited page is shown when the host fails or hangs', async ({ site, open }) => {
  const host = await startHost({ '/': site.dir });
  const [{ id, title }] = site.threads;
  const page = await open(`${host.origin}/q/${id}/`);
  await untilControlled(page);
  for (const answer of [(response) => response.writeHead(502).end('Bad gateway'), () => {}]) {
    host.intercept = (url, response) => url.includes(id) && (answer(response), true);
    await page.reload();
    expect(await page.textContent('h1')).toBe(title);
  }
});

test('a first visit loads no file list, search code or index', async ({ site, open }) => {
  const host = await startHost({ '/': site.dir });
  const page = await open(`${host.origin}/`);
  await untilControlled(page);
  await page.goto(`${host.origin}/q/${site.threads[0].id}/`, { waitUntil: 'networkidle' });
  expect(host.requests).toContain('/sw.js');
  expect(host.requests.filter((url) => /files\.json|pagefind|search/.test(url))).toEqual([]);
});
