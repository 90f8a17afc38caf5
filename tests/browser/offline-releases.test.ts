import { expect } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';
import { test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import {
  cacheSizes,
  listedFiles,
  noticeOf,
  replaceWorker,
  saveSite,
  searchAt,
  searchInPage,
  startHost,
  stopWorkers,
  untilControlled,
  untilSaved,
  untilWorkerSees,
} from '../support/offline.ts';

const NEW_WORD = 'occurs';

const savedEntries = async (page) => (await cacheSizes(page))['scala-answers / saved v1'];
/** Besides its files, a copy holds their list and the record of releases. */
const entriesOf = (dir) => listedFiles(dir).length + 2;

async function expectUpdate(page, from, to, word) {
  const host = await startHost({ '/': from });
  const url = `${host.origin}/`;
  await saveSite(page, url);
  host.publish(to);
  host.requests = [];
  await page.goto(`${url}about/`);
  await expect.poll(() => host.saved().length).toBeGreaterThan(1);
  await page.goto(`${url}offline/`);
  await expect.poll(() => page.textContent('[data-save-offline]')).toBe('Check for updates');
  await expect.poll(() => savedEntries(page)).toBe(entriesOf(to));

  const old = new Set(listedFiles(from).map(String));
  const changed = listedFiles(to).filter((file) => !old.has(String(file)));
  expect(changed.length).toBeLessThan(listedFiles(to).length);
  expect(new Set(host.saved())).toEqual(
    new Set(['offline/files.json', ...changed.map(([path]) => path.replace(/index\.html$/, ''))]),
  );
  await replaceWorker(host, page);
  host.stop();
  expect((await searchAt(page, url, word)).join()).toContain(word);
  await page.click('[data-search-result]');
  await page.waitForURL(/\/q\//);
  expect(await page.textContent('h1')).toContain(word);
}

test('a new release replaces the old, and only changed files are downloaded', async ({
  small,
  next,
  open,
}) => {
  await expectUpdate(await open(), small.dir, next.dir, NEW_WORD);
});

test(
  'a whole site that is built again with one more thread updates so too',
  { tags: 'full' },
  async ({ site, open }) => {
    using folder = userFolder({
      'new.txt': [
        'How do I count each quokka in a list? - scala',
        'I keep a list of animals and want to know how many of them are a quokka. Is there a method for that?',
        'Use count, which takes a predicate and gives the number of elements that satisfy it.',
      ].join('\n\n'),
    });
    await folder.must('build', inPackage('starter'), 'new.txt');
    const page = await open();
    await expectUpdate(page, site.dir, folder.path('dist'), 'quokka');
    expect(await page.textContent('h1')).toContain('count each quokka');
  },
);

test('while an update is unfinished, the reader gets the new release online and the whole old one offline', async ({
  small,
  next,
  open,
}) => {
  const host = await startHost({ '/': small.dir });
  const url = `${host.origin}/`;
  const page = await open();
  await saveSite(page, url);
  const before = await searchAt(page, url, 'count list');
  expect(before).not.toEqual([]);
  const oldHome = await (await page.goto(url)).text();

  host.publish(next.dir);
  host.intercept = (path, response) => path.includes('words/o.js?v=') && response.writeHead(500).end();
  expect(await (await page.goto(url)).text()).not.toBe(oldHome);
  expect(await searchAt(page, url, NEW_WORD)).not.toEqual([]);
  await page.goto(`${url}offline/`);
  await expect.poll(() => noticeOf(page)).toContain('It was not updated');

  host.stop();
  expect(await (await page.goto(url)).text()).toBe(oldHome);
  await untilSaved(page);
  expect(await searchAt(page, url, 'count list')).toEqual(before);
  expect(await searchAt(page, url, NEW_WORD)).toEqual([]);
});

test('a search left open keeps its own index through an update, until it closes', async ({
  small,
  next,
  open,
}) => {
  const host = await startHost({ '/': small.dir });
  const url = `${host.origin}/`;
  const page = await open();
  await saveSite(page, url);
  const before = await searchAt(page, url, 'count list');
  expect(before).not.toEqual([]);
  await searchAt(page, url, 'implicit');

  host.publish(next.dir);
  const other = await page.context().newPage();
  await other.goto(`${url}offline/`);
  await other.click('[data-save-offline]');
  await expect.poll(() => noticeOf(other)).toContain('up to date');
  await replaceWorker(host, other);
  await stopWorkers(other);
  expect(await searchInPage(page, 'count list')).toEqual(before);
  expect(await searchAt(other, url, 'count list')).not.toEqual(before);

  await page.close();
  await untilWorkerSees(other, 1);
  await other.reload();
  await expect.poll(() => savedEntries(other)).toBe(entriesOf(next.dir));
});

test(
  'a release published in the middle of a save ends as one whole copy',
  { tags: 'full' },
  async ({ small, next, open }) => {
    const host = await startHost({ '/': small.dir });
    host.intercept = () => void (host.saved().length === 30 && host.publish(next.dir));
    const page = await open(host.origin);
    await page.click('[data-save-offline]');
    await untilSaved(page);
    await expect.poll(() => savedEntries(page)).toBe(entriesOf(next.dir));
    host.stop();
    expect(await searchAt(page, `${host.origin}/`, NEW_WORD)).not.toEqual([]);
  },
);

test(
  'a reader who saved nothing sees a rebuilt site on the first reload',
  { tags: 'full' },
  async ({ small, next, open }) => {
    const host = await startHost({ '/': small.dir });
    const url = `${host.origin}/`;
    const page = await open(url);
    await untilControlled(page);
    expect(await searchAt(page, url, NEW_WORD)).toEqual([]);
    await page.goto(url);
    host.publish(next.dir);
    await page.reload();
    expect(await page.textContent('.lead')).toContain(`${small.threads.length + 1} threads`);
    expect(await searchAt(page, url, NEW_WORD)).not.toEqual([]);
    expect(host.saved()).toEqual([]);
  },
);
