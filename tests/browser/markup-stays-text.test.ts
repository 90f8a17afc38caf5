// One site, built from sources in every format whose every field holds markup.
// @module-tag full
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { visit } from 'unist-util-visit';
import { siteFiles } from '../../scripts/lib/site-files.ts';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { parseMarkdown } from '../../src/core/markdown/parse-markdown.ts';
import { test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import { FORMATS } from '../support/formats.ts';
import { readJson } from '../support/sources.ts';

const TEMPLATES = '{{7+7}} ${7+7} <%= 7+7 %> $& $1';
const TAGS = `"'></title></script><img src=x onerror=ran() data-stray>`;
const CONTROLS = '\x1B[31m\u202E';
const HOSTILE = `${TEMPLATES} ${TAGS}${CONTROLS}`;
const OBEYED = /[\x1B\u202E]/; // eslint-disable-line no-control-regex
const MARKUP = [
  '<script>ran()</script> <img src="https://elsewhere.invalid/a.png" onerror="ran()"> <svg onload="ran()" data-stray></svg>',
  '<a href=" JavaScript:ran()">one</a> <a href="data:text/html,x">two</a> <iframe src="https://elsewhere.invalid/"></iframe>',
  '[three](javascript:ran()) [four](data:text/html,x) ![five](https://elsewhere.invalid/b.png) <javascript:ran()>',
].join(' ');

let folder, server, threads, printed;

function sourcesOf([format, write], at) {
  const own = `${format} `.repeat(40);
  const files = write({
    id: 10 * (at + 1),
    title: `Why ${format} ${HOSTILE}?`,
    prose: `I saw ${own} and then wombat ${HOSTILE} in it:`,
    code: `val ${format} = List("""${HOSTILE}""").map(_ + 1)`,
    answer: `It is only ${own} text: ${HOSTILE} and no more.`,
    author: HOSTILE,
    tag: '<img/src=x/onerror=ran()/data-stray>',
    link: 'javascript:ran()',
    markup: ` ${MARKUP}`,
  });
  const place = process.platform === 'win32' ? format : `${format} ${HOSTILE.replaceAll('/', '')}`;
  return [...Object.entries(files), ['empty.txt', '']].map(([name, text]) => [
    `sources/${place}/${name}`,
    text,
  ]);
}

beforeAll(async () => {
  if (!inject('browser')) return;
  // A second copy of the scrape, under another opening, leaves a redirect.
  const sources = Object.entries(FORMATS).flatMap(sourcesOf);
  const copy = sources[0][1].replace('I saw', 'Today I saw');
  folder = userFolder({ ...Object.fromEntries(sources), 'sources/copy.txt': copy });
  const runs = [
    await folder.must('build', '--site', 'https://example.org', '--json', 'out.json'),
    await folder.must('review', '--out', 'dist/review.html'),
    await folder.must('search', 'wombat'),
    await folder.run('search', HOSTILE),
  ];
  printed = runs.map(({ stdout, stderr }) => stdout + stderr).join('');
  threads = readJson(folder.path('out.json')).threads;
  server = await serveSite(folder.path('dist'), 0);
}, 600_000);

afterAll(() => {
  server?.close();
  folder?.remove();
});

const built = (pattern) => siteFiles(folder.path('dist')).filter((file) => pattern.test(file));
const contentOf = (file) => readFileSync(folder.path('dist', file), 'utf8');

test('no page runs anything, grows an element or calls another host', async ({ open }) => {
  const page = await open();
  const faults = [];
  await page.exposeFunction('ran', () => faults.push(`ran on ${page.url()}`));
  await page.context().route(
    ({ href }) => !href.replace(/^blob:/, '').startsWith(server.url),
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  const pages = built(/^\/(?:q\/.*|threads\/index|index|review)\.html$/).map((file) => file.slice(1));
  expect(pages.length).toBeGreaterThan(2 * threads.length + 3);
  for (const path of [...pages, 'search/?q=wombat', `search/?q=${encodeURIComponent(HOSTILE)}`]) {
    await page.goto(server.url + path);
    if (path.startsWith('search/'))
      await page.waitForSelector('[data-search-results][aria-busy=false]', { state: 'attached' });
    if (path.endsWith('wombat'))
      expect(await page.locator('[data-search-results]').textContent()).toContain(TEMPLATES);
    const stray =
      '[data-stray], [onerror], [onload], iframe, a[href*="script:" i]:not([href^="http"]), a[href^="data:"]';
    expect(await page.locator(stray).count(), path).toBe(0);
  }
  expect(faults).toEqual([]);
});

test('every format’s thread shows its markup as written, and its structured data parses', async ({
  open,
}) => {
  expect(threads).toHaveLength(Object.keys(FORMATS).length);
  const page = await open();
  const names = [];
  for (const { id } of threads) {
    await page.goto(`${server.url}q/${id}/`);
    const text = await page.locator('main').textContent();
    expect(text).toContain(`wombat ${TEMPLATES} ${TAGS}`);
    for (const data of await page.locator('script[type="application/ld+json"]').allTextContents())
      names.push(JSON.parse(data).mainEntity.name);
  }
  expect(names).toContainEqual(expect.stringContaining(`${TEMPLATES} ${TAGS}`));
});

test('Markdown copies hold no HTML, image or unsafe link', () => {
  const copies = built(/^\/q\/.*\.md$/);
  expect(copies.length).toBeGreaterThanOrEqual(threads.length);
  for (const file of copies)
    visit(parseMarkdown(contentOf(file)), (node) => {
      expect(node.type, file).not.toMatch(/^(?:html|image)/);
      expect(node.url ?? '', file).not.toMatch(/^\s*(?:javascript|data):/i);
    });
});

test('no escape or change of direction reaches the terminal or a file of the site', () => {
  expect(printed).toContain('empty.txt: the file is empty');
  expect(printed).not.toMatch(OBEYED);
  expect(built(/\.(?:html|md|json)$/).filter((file) => OBEYED.test(contentOf(file)))).toEqual([]);
});
