// How the page and the worker pair a click with its outcome, whatever else is going on.
import { expect } from 'vitest';
import { test } from '../support/browser.ts';
import { noticeOf, saveSite, startHost, untilSaved } from '../support/offline.ts';

const isRelease = (url) => url.endsWith('/release.json');

async function savedSite({ small, open }) {
  const host = await startHost({ '/': small.dir });
  const page = await open();
  await saveSite(page, `${host.origin}/offline/`);
  return { host, page };
}

/** Keeps the answers to the checks for a new release waiting, and gives the list of them. */
function holdChecks(host) {
  const held = [];
  host.intercept = (url, response) => isRelease(url) && held.push(response);
  return held;
}

/** Opens the page again and clicks while its visit is checking for a release. Gives the waiting answers. */
async function clickDuringCheck({ host, page }) {
  // The page asks for the release too, for its size. With that refused, a waiting request is the worker's.
  await page.addInitScript(() => (window.fetch = () => Promise.reject(new Error('No size.'))));
  const held = holdChecks(host);
  await page.reload();
  await page.getByRole('button', { name: 'Check for updates' }).waitFor();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await page.click('[data-save-offline]');
  await untilReceived(page);
  return held;
}

/** The worker takes commands in order, so once it answers a later visit it has the earlier ones. */
const untilReceived = (page) =>
  page.evaluate(async () => {
    const channel = new BroadcastChannel('scala-answers /');
    (await navigator.serviceWorker.ready).active.postMessage({ type: 'visit', loaded: [] });
    await new Promise((answered) => (channel.onmessage = answered));
  });

test('a click during a visit’s check is told that the host fails', async ({ small, open }) => {
  const { host, page } = await savedSite({ small, open });
  const held = await clickDuringCheck({ host, page });
  expect(await noticeOf(page)).not.toContain('up to date');
  host.intercept = (url, response) => isRelease(url) && response.writeHead(503).end();
  for (const response of held) response.writeHead(503).end();
  await expect.poll(() => noticeOf(page)).toContain('It was not updated. The site could not be reached.');
});

test('a click during a visit’s check gets a release that the check came too early for', async ({
  small,
  next,
  open,
}) => {
  const { host, page } = await savedSite({ small, open });
  const oldRelease = await (await fetch(`${small.url}offline/release.json`)).text();
  const held = await clickDuringCheck({ host, page });
  Object.assign(host, { intercept: undefined, requests: [] }).publish(next.dir);
  for (const response of held) response.end(oldRelease);
  await expect.poll(() => noticeOf(page)).toContain('It is up to date.');
  expect(host.saved()).toContain('offline/files.json');
});

test('a click before the page knows of its copy is still confirmed', async ({ small, open }) => {
  const { page } = await savedSite({ small, open });
  // Clicks in the very task that enables the button, which no status can come before.
  await page.addInitScript(() => {
    new MutationObserver(([{ target }]) => target.click()).observe(document, {
      subtree: true,
      attributeFilter: ['disabled'],
    });
  });
  await page.reload();
  await expect.poll(() => noticeOf(page)).toContain('It is up to date.');
});

test('the worker obeys a page of the first release, whose commands have no id', async ({ small, open }) => {
  const page = await open(`${small.url}about/`);
  const send = (type) =>
    page.evaluate(async (type) => (await navigator.serviceWorker.ready).active.postMessage({ type }), type);
  await send('save');
  await untilSaved(page);
  await send('remove');
  await page.waitForSelector('html:not([data-offline])');
});

test('the control works with a worker of the first release, which never replies', async ({ small, open }) => {
  const host = await startHost({ '/': small.dir });
  const worker = `let savedBytes;
    onmessage = ({ data: { type } }) => {
      if (type !== 'visit') savedBytes = type === 'save' ? 2e6 : undefined;
      new BroadcastChannel('scala-answers /').postMessage({ savedBytes });
    };`;
  host.intercept = (url, response) =>
    url === '/sw.js' && response.writeHead(200, { 'content-type': 'text/javascript' }).end(worker);
  const page = await open();
  await saveSite(page, `${host.origin}/offline/`);
  await page.getByRole('button', { name: 'Remove the copy' }).click();
  await page.getByRole('button', { name: 'Save the whole site' }).waitFor();
  expect(await page.getAttribute('html', 'data-offline')).toBe(null);
});
