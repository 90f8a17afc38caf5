import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { ingest } from '../../../scripts/ingest/index.ts';
import { openLedger } from '../../../scripts/course/ledger/index.ts';
import { userFolder } from '../../support/cli.ts';
import { AFTER, BEFORE, RECORDED } from '../../support/ledger.ts';
import { publish, words } from './site.ts';

const guides = loadGuides();

afterEach(() => vi.restoreAllMocks());

async function build(folder, pages = []) {
  const said = vi.spyOn(console, 'log').mockImplementation(() => {});
  const ledger = openLedger(folder.path('ledger.json'), { writes: true });
  const options = { guides, curation: false, warn: expect.fail, keepNames: ledger.keepNames };
  const { threads } = await ingest([folder.path('notes')], options);
  const { forwards, record } = ledger.publish(threads);
  record(pages);
  return {
    threads,
    forwards,
    said: said.mock.calls.join('\n'),
    text: readFileSync(folder.path('ledger.json'), 'utf8'),
  };
}

test('a version 1 ledger opens, and its fingerprints find edited text', async () => {
  using folder = userFolder({ ...AFTER, 'ledger.json': RECORDED });
  const { threads, forwards, said } = await build(folder);
  const zip = threads.find(({ title }) => title.includes('zip'));
  expect(Object.values(forwards)).toContainEqual({ to: `/q/${zip.id}/` });
  expect(Object.values(forwards)).toContainEqual({ to: expect.stringContaining('#c-'), lines: [[1, 2, 3]] });
  expect(said).toContain('Published addresses: 2 withdrawn, 2 moved');
});

test('an unchanged site leaves its ledger alone, even with other line ends', async () => {
  using folder = userFolder(BEFORE);
  const text = (await build(folder)).text.replaceAll('\n', '\r\n');
  folder.write({ 'ledger.json': text });
  expect((await build(folder)).text).toBe(text);
  expect(readdirSync(folder.root).sort()).toEqual(['ledger.json', 'notes']);
});

test('the ledger is sorted, and holds no word of a post or title', () => {
  const { text } = publish([[words('a'), words('b')], [words('c')]]);
  const addresses = Object.keys(JSON.parse(text).addresses);
  expect(addresses).toEqual(addresses.toSorted());
  expect([...words('a').split(' '), 'Thread'].filter((word) => text.includes(word))).toEqual([]);
});

const holding = (addresses) => JSON.stringify({ version: 1, addresses });

test.each([
  ['is newer', '{"version": 2, "other": 1}', 'has version 2, but this release reads up to version 1'],
  ['is cut short', RECORDED.slice(0, 200), 'is damaged'],
  ['is empty', '', 'is damaged'],
  [
    'has a conflict',
    RECORDED.replace('\n', '\n<<<<<<< ours\n'),
    'ledger.json:2: the ledger has an unresolved merge',
  ],
  ['is some other JSON', '[]', 'expected object'],
  ['loops', holding({ '/q/a/': { to: '/q/b/' }, '/q/b/': { to: '/q/a/' } }), '/q/a/ leads nowhere'],
  ['names a folder outside the site', holding({ '/q/../../': { withdrawn: true } }), 'Invalid key'],
  ['belongs to another site', publish([[words('a')], [words('b')]]).text, "hold 0 of the ledger's 2 threads"],
])('a ledger that %s is refused and left as it is', async (_, text, message) => {
  using folder = userFolder({ ...BEFORE, 'ledger.json': text });
  await expect(build(folder)).rejects.toThrow(message);
  expect(readFileSync(folder.path('ledger.json'), 'utf8')).toBe(text);
});

test('a ledger that another build wrote meanwhile is not overwritten', () => {
  using folder = userFolder();
  const { record } = openLedger(folder.path('ledger.json'), { writes: true }).publish(
    publish([[words('a')]]).threads,
  );
  expect(existsSync(folder.path('ledger.json'))).toBe(false);
  folder.write({ 'ledger.json': RECORDED });
  expect(() => record([])).toThrow('changed during the build');
});

test.each(['/go/week3/', '/concepts/opaque-types/'])(
  '%s is missed on every build once it is gone',
  async (page) => {
    using folder = userFolder(BEFORE);
    const warned = vi.spyOn(console, 'error').mockImplementation(() => {});
    await build(folder, [page, '/lists/folds/', '/about/']);
    await build(folder, ['/lists/folds/']);
    await build(folder, ['/lists/folds/']);
    const warning = expect.stringContaining(`${page} was published and is now a dead link`);
    expect(warned.mock.calls.map(([, message]) => message)).toEqual([warning, warning]);
  },
);
