import { existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { writeMarker } from '../../scripts/lib/site-marker.ts';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { openSiteSearch } from '../../scripts/publish/search/open-site-search.ts';
import { userFolder } from '../support/cli.ts';
import { MAIN_QUERIES, OTHER_QUERIES } from '../support/guide-queries.ts';
import { searchThread } from '../support/search-index.ts';
import { writeIndex } from '../../scripts/publish/search/index.ts';
import { starterSite } from '../support/shared-sites.ts';
import { inPartAndInFull } from '../support/suites.ts';

let starter;
beforeAll(async () => {
  starter = (await starterSite()).folder;
});

const resultsOf = async (...args) =>
  JSON.parse((await starter.must('search', '--json', ...args)).stdout).results;

/** A site that has only an index, of one thread. */
async function siteOf(title, text, address) {
  const folder = userFolder();
  await writeIndex([searchThread('only', title, [text])], folder.path('dist'));
  writeMarker(folder.path('dist'), { base: '/', address });
  return folder;
}

test('results are ranked titles, excerpts and addresses that open', async () => {
  const { stdout } = await starter.must(
    'search',
    'what',
    'does',
    '/:',
    'mean',
    '--kind',
    'thread',
    '--limit',
    '1',
  );
  const [summary, , title, excerpt, , address, ...rest] = stdout.trim().split('\n');
  expect(summary).toMatch(/^\d+ results?$/);
  expect(title).toBe('1. What does the /: operator do?');
  expect(excerpt).toContain('/:');
  expect(existsSync(fileURLToPath(address.trim()))).toBe(true);
  expect(rest).toEqual([]);
});

test('a symbol that starts with a dash is a query', async () => {
  expect((await resultsOf('->', '--kind', 'thread'))[0].title).toBe('Is -> special syntax for maps?');
});

test.each([
  [['-='], 'symbols/minus-equals'],
  [['--', '--'], 'symbols/minus-minus'],
  [
    ['-- [E008] Not Found Error: Zoo.scala:2:4\n  |  value roar is not a member of Cat'],
    'errors/not-a-member',
  ],
])('%j is no option, and leads to %s', async (args, page) => {
  expect((await resultsOf(...args))[0].url).toContain(`/${page}/`);
});

test('a concept narrows the results', async () => {
  const results = await resultsOf('list', '--concept', 'folds', '--kind', 'thread');
  expect(new Set(results.map(({ concepts }) => concepts.includes('Folds')))).toEqual(new Set([true]));
});

test('a correction and an empty answer are both told', async () => {
  expect((await starter.must('search', 'foldLetf')).stdout).toContain('for foldLeft (spelling corrected)');
  expect((await starter.must('search', 'qqqzzz')).stdout).toMatch(/^No results\nTry other words/);
});

inPartAndInFull((extent) => {
  test('each concept’s title, each symbol and each wording of an error puts its page first', async () => {
    const { search } = await openSiteSearch(starter.path('dist'));
    for (const [query, address] of extent(MAIN_QUERIES, [...MAIN_QUERIES, ...OTHER_QUERIES])) {
      expect.soft((await search({ query, limit: 1 })).results[0]?.url, query).toBe(address);
    }
  });
});

test.each(['concept', 'symbol', 'error'])('each %s is first of its kind for its synonyms', async (kind) => {
  const { search } = await openSiteSearch(starter.path('dist'));
  for (const { slug, synonyms } of loadGuides()[`${kind}s`]) {
    for (const query of synonyms) {
      expect.soft((await search({ query, kind })).results[0]?.url, query).toBe(`/${kind}s/${slug}/`);
    }
  }
});

test.each([
  [[], 'nothing to search for'],
  [['x', '--dir', 'elsewhere'], 'elsewhere: no built site here'],
  [['x', '--concept', 'fods'], '--concept fods: no such concept'],
  [['x', '--kind', 'page'], 'thread, concept'],
  [['x', '--limit', '0'], 'whole number'],
  [['x', '--limt', '2'], 'no option --limt'],
])('search %j is refused', async (args, message) => {
  expect(await starter.run('search', ...args)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a site with a public address prints that', async () => {
  using folder = await siteOf('Zip', 'zip', 'https://example.org/faq/');
  expect((await folder.must('search', 'zip')).stdout).toContain('https://example.org/faq/q/only/\n');
});

test.each([[[]], [['--json']]])(
  'no control character of a post or a query is printed, with %j',
  async (flags) => {
    using folder = await siteOf('Zipper \x1b]0;title\x07', 'A zipper \x1b[2J\x9b31m\x08\x7f ends.');
    const { stdout } = await folder.must('search', 'zippre \x1b[31m\r', ...flags);
    expect(stdout).toContain('ends.');
    expect(stdout).toContain('corrected');
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
  },
);

test('an index that is damaged, or of another version, is not taken for an empty one', async () => {
  using folder = await siteOf('Zip', 'zip');
  const refusal = (cause) => ({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(`search index. .*${cause}`),
  });
  rmSync(folder.path('dist/pagefind/index'), { recursive: true });
  expect(await folder.run('search', 'zip')).toEqual(refusal('could not be loaded'));
  const catalogue = gzipSync('{"version":0}').toString('base64');
  folder.write({ 'dist/pagefind/catalogue.js': `scalaAnswersIndex("catalogue","${catalogue}")` });
  expect(await folder.run('search', 'zip')).toEqual(refusal('another version'));
});
