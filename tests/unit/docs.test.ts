import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';
import { parseMarkdown } from '../../src/core/markdown/parse-markdown.ts';

const find = (patterns) => globSync(patterns, { cwd: inPackage('.') });
const read = (file) => readFileSync(inPackage(file), 'utf8');

const PAGES = find(['README.md', 'CONTRIBUTING.md', 'docs/**/*.md']);
const SOURCES = find([
  'astro.config.mjs',
  '{bin,scripts,src,tools}/**/*.{ts,js,astro}',
  'scripts/**/*.{md,yaml}',
]);
/** Named in the docs, but absent until a build. */
const GENERATED = /^src\/content\/threads\//;

function nodesOf(tree, types) {
  const nodes = [];
  visit(tree, types, (node) => void nodes.push(node));
  return nodes;
}

const trees = new Map(PAGES.map((page) => [page, parseMarkdown(read(page))]));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  nodesOf(trees.get(page), 'heading').map((heading) =>
    nodesOf(heading, ['text', 'inlineCode'])
      .map(({ value }) => value.toLowerCase())
      .join('')
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(url, page) {
  const [path, anchor] = url.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(inPackage(target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test('every relative link in the docs leads to a file and a heading', () => {
  const links = PAGES.flatMap((page) =>
    nodesOf(trees.get(page), ['link', 'image', 'definition']).map(({ url }) => ({ page, url })),
  ).filter(({ url }) => !URL.canParse(url));
  expect(links).not.toEqual([]);
  expect(links.filter(({ url, page }) => !leadsSomewhere(url, page))).toEqual([]);
});

test.each([
  ['page that the source names', SOURCES, /(?<![\w/])docs\/[\w/-]+\.md/g],
  ['path that the docs name', PAGES, /(?<=`)(?:bin|docs|scripts|src|tests|tools)\/[\w./-]+(?=`)/g],
])('every %s exists', (_, files, pattern) => {
  const named = files.flatMap((file) => (read(file).match(pattern) ?? []).map((path) => ({ file, path })));
  expect(named).not.toEqual([]);
  expect(named.filter(({ path }) => !GENERATED.test(path) && !existsSync(inPackage(path)))).toEqual([]);
});
