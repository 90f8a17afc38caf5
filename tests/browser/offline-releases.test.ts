import { afterAll, beforeAll, expect, inject } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';
import { test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import {
  cacheSizes,
  listedFiles,
  noticeOf,
  saveSite,
  searchAt,
  searchInPage,
  startHost,
  stopWorkers,
  untilControlled,
  untilSaved,
} from '../support/offline.ts';

const NEW_WORD = 'quokka';
const folder = userFolder({
  'new.txt': [
    'How do I count each quokka in a list? - scala',
    '',
    'I keep a list of animals and want to know how many of them are a quokka. Is there a method for that?',
    '',
    'Use count, which takes a predicate and gives the number of elements that satisfy it.',
  ].join('\n'),
});
const next = folder.path('dist');

beforeAll(async () => {
  if (inject('browser')) await folder.must('build', inPackage('starter'), 'new.txt');
});
afterAll(folder.remove);

const savedEntries = async (page) => (await cacheSizes(page))['scala-answers / saved v1'];
/** Besides its files, a copy holds their list and the record of releases. */
const entriesOf = (dir) => listedFiles(dir).length + 2;

test('a new release replaces the old, and only changed files are downloaded', async ({ site, open }) => {
  const host = await startHost({ '/': site.dir });
  const url = `${host.origin}/`;
  const page = await open();
  await saveSite(page, url);
  host.sites['/'] = next;
  host.requests = [];
  await page.goto(`${url}about/`);
  await expect.poll(() => host.saved().length).toBeGreaterThan(1);
  await page.goto(`${url}offline/`);
  await expect.poll(() => page.textContent('[data-save-offline]')).toBe('Check for updates');
  await expect.poll(() => savedEntries(page)).toBe(entriesOf(next));

  const old = new Set(listedFiles(site.dir).map(String));
  const changed = listedFiles(next).filter((file) => !old.has(String(file)));
  expect(changed.length).toBeLessThan(listedFiles(next).length);
  expect(new Set(host.saved())).toEqual(
    new Set(['offline/files.json', ...changed.map(([path]) => path.replace(/index\.html$/, ''))]),
  );
  host.stop();
  expect((await searchAt(page, url, NEW_WORD)).join()).toContain('count each quokka');
  await page.click('[data-search-result]');
  await page.waitForURL(/\/q\//);
  expect(await page.textContent('h1')).toContain(NEW_WORD);
});

test('while an update is unfinished, the reader gets the new release online and the whole old one offline', async ({
  site,
  open,
}) => {
  const host = await startHost({ '/': site.dir });
  const url = `${host.origin}/`;
  const page = await open();
  await saveSite(page, url);
  const before = await searchAt(page, url, 'count list');
  const oldAbout = await (await page.goto(`${url}about/`)).text();

  host.sites['/'] = next;
  host.intercept = (path, response) => path.includes('words/q.js?v=') && response.writeHead(500).end();
  expect(await (await page.goto(`${url}about/`)).text()).not.toBe(oldAbout);
  expect(await searchAt(page, url, NEW_WORD)).not.toEqual([]);
  await page.goto(`${url}offline/`);
  await expect.poll(() => noticeOf(page)).toContain('It was not updated');

  host.stop();
  expect(await (await page.goto(`${url}about/`)).text()).toBe(oldAbout);
  await untilSaved(page);
  expect(await searchAt(page, url, 'count list')).toEqual(before);
  expect(await searchAt(page, url, NEW_WORD)).toEqual([]);
});

test('a search left open keeps its own index through an update, until it closes', async ({ site, open }) => {
  const host = await startHost({ '/': site.dir });
  const url = `${host.origin}/`;
  const page = await open();
  await saveSite(page, url);
  const before = await searchAt(page, url, 'count list');
  await searchAt(page, url, 'implicit');

  host.sites['/'] = next;
  const other = await page.context().newPage();
  await other.goto(`${url}offline/`);
  await other.click('[data-save-offline]');
  await expect.poll(() => noticeOf(other), { timeout: 60_000 }).toContain('up to date');
  await stopWorkers(other);
  expect(await searchInPage(page, 'count list')).toEqual(before);
  expect(await searchAt(other, url, 'count list')).not.toEqual(before);

  await page.close();
  // A worker can still count a page that has just closed, so it may take a later visit.
  const afterVisit = () => other.reload().then(() => savedEntries(other));
  await expect.poll(afterVisit, { timeout: 60_000, interval: 1000 }).toBe(entriesOf(next));
});

test('a release published in the middle of a save ends as one whole copy', async ({ site, open }) => {
  const host = await startHost({ '/': site.dir });
  host.intercept = () => void (host.saved().length === 30 && (host.sites['/'] = next));
  const page = await open(host.origin);
  await page.click('[data-save-offline]');
  await untilSaved(page);
  await expect.poll(() => savedEntries(page)).toBe(entriesOf(next));
  host.stop();
  expect(await searchAt(page, `${host.origin}/`, NEW_WORD)).not.toEqual([]);
});

test('a reader who saved nothing sees a rebuilt site on the first reload', async ({ site, open }) => {
  const host = await startHost({ '/': site.dir });
  const url = `${host.origin}/`;
  const page = await open(url);
  await untilControlled(page);
  expect(await searchAt(page, url, NEW_WORD)).toEqual([]);
  await page.goto(url);
  host.sites['/'] = next;
  await page.reload();
  expect(await page.textContent('.lead')).toContain(`${site.threads.length + 1} threads`);
  expect(await searchAt(page, url, NEW_WORD)).not.toEqual([]);
  expect(host.saved()).toEqual([]);
});
