import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, onTestFinished } from 'vitest';

/**
 * A static host for the length of a test. `sites` maps each base to a folder.
 * `intercept` may answer a request itself, by returning true. It starts again on the same port, hence the same origin.
 */
export async function startHost(sites) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, host.origin);
    host.requests.push(request.url);
    if (host.intercept?.(request.url, response)) return;
    const base = Object.keys(sites).findLast((path) => pathname.startsWith(path));
    if (!base) return response.writeHead(404).end();
    request.url = pathname.slice(base.length - 1);
    const isHeldBack = request.url === '/sw.js' && host.formerSite;
    sirv(isHeldBack ? host.formerSite : sites[base], { dev: true, etag: true })(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const host = {
    origin: `http://127.0.0.1:${port}`,
    requests: [],
    start: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    stop: () => server.close().closeAllConnections(),
    /**
     * Replaces the site at the root, but for its worker, which waits for `replaceWorker`. Chromium changes workers when
     * it likes, and under Playwright can lose a request that is made just then.
     */
    publish(dir) {
      host.formerSite ??= sites['/'];
      sites['/'] = dir;
    },
    /** The paths asked for by a save, which names each file's hash. */
    saved: () => host.requests.filter(isSaving).map((url) => url.slice(1, url.indexOf('?'))),
    /** Lets `count` more files be saved, and gives the requests after those to `answer`. */
    afterSaving(count, answer) {
      host.intercept = (url, response) => isSaving(url) && count-- <= 0 && (answer(response), true);
    },
  };
  onTestFinished(host.stop);
  return host;
}

const isSaving = (url) => /\?v=[\da-f]{16}$/.test(url);

export const listedFiles = (dir) => JSON.parse(readFileSync(join(dir, 'offline/files.json'), 'utf8')).files;

export const untilControlled = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

export const untilSaved = (page) => page.waitForSelector('html[data-offline=ready]');

export async function saveSite(page, url) {
  await page.goto(url);
  await page.click('[data-save-offline]');
  await untilSaved(page);
}

export const noticeOf = (page) => page.textContent('[data-offline-control] [role=status]');

async function shownResults(page) {
  await page.waitForSelector('[data-search-results][aria-busy=false] > *');
  return page.$$eval('[data-search-result]', (links) => links.map((link) => link.textContent));
}

/** The text of each result on the search page of the site at `url`. */
export async function searchAt(page, url, query) {
  await page.goto(`${url}search/index.html?q=${encodeURIComponent(query)}`);
  return shownResults(page);
}

/** The same, in a page that is already open. */
export async function searchInPage(page, query) {
  await page.fill('[data-search-box] input', query);
  return shownResults(page);
}

const phaseOfWorker = (page) =>
  page.evaluate(async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.getRegistration();
    return (installing ?? waiting ?? active).state;
  });

/** As a browser does to a worker that has been idle. */
export async function stopWorkers(page) {
  await expect.poll(() => phaseOfWorker(page)).toMatch(/installed|activated/);
  const session = await page.context().newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.detach();
}

/** Lets the worker of the published release take over, while the test asks for nothing. */
export async function replaceWorker(host, page) {
  host.formerSite = undefined;
  const former = await page.evaluateHandle(() => navigator.serviceWorker.controller);
  const hasTakenOver = async () => {
    const phase = await phaseOfWorker(page);
    // The new one waits for the old one to stop.
    if (phase === 'installed') await stopWorkers(page);
    if (phase !== 'activated') return false;
    return former.evaluate(async (worker) => {
      if (navigator.serviceWorker.controller !== worker)
        return navigator.serviceWorker.controller.state === 'activated';
      await (await navigator.serviceWorker.ready).update();
    });
  };
  await expect.poll(hasTakenOver).toBe(true);
}

/** A worker goes on counting a page for a moment after it has closed. */
export async function untilWorkerSees(page, pageCount) {
  const session = await page.context().newCDPSession(page);
  let seen;
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    seen = versions.find(({ status }) => status === 'activated')?.controlledClients.length ?? seen;
  });
  await session.send('ServiceWorker.enable');
  await expect.poll(() => seen).toBe(pageCount);
  await session.detach();
}

/** The number of entries in each cache of the origin. */
export const cacheSizes = (page) =>
  page.evaluate(async () => {
    const sizeOf = async (name) => [name, (await (await caches.open(name)).keys()).length];
    return Object.fromEntries(await Promise.all((await caches.keys()).map(sizeOf)));
  });
