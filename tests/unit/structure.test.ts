import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inferLayout } from '../../scripts/ingest/restore/structure/index.ts';

const FIXTURES = new URL('../fixtures/structure/', import.meta.url);
const read = (path) => readFileSync(new URL(path, FIXTURES), 'utf8');

/** The shape, then each line that is not blank: what it starts, its role and how it opens. */
function outline(text) {
  const { shape, lines } = inferLayout('page.txt', text);
  const sources = text.split('\n');
  const rows = lines
    .filter(({ role }) => role.value !== 'blank')
    .map(({ number, starts, role }) => {
      const opening = sources[number - 1].trim().slice(0, 30).trim();
      return `${starts.value === 'nothing' ? '' : `${starts.value} `}${role.value}: ${opening}`;
    });
  return `${[shape, ...rows].join('\n')}\n`;
}

describe.each(readdirSync(FIXTURES))('the page in %s', (name) => {
  const [source, expected] = [read(`${name}/source.txt`), read(`${name}/expected.txt`)];

  test('is split as expected', () => {
    expect(outline(source)).toBe(expected);
  });

  test('is split alike with blank lines at either end and spaces after its lines', () => {
    expect(outline(`\n \n${source.replaceAll('\n', ' \u00a0\n')}\n\n`)).toBe(expected);
  });
});

test.each([
  ['a lone sentence', 'How do I reverse a list?', 'untitled'],
  ['nothing but the word Related', 'Related', 'untitled'],
  ['a tagged title and a question with no answer', 'Reversing a list - scala\n\nHow is it done?', 'titled'],
  ['a title with no tag above Related', 'Reversing\n\nHow?\n\nRelated\n\nSorting\n\nHow?', 'titled'],
  ['code that ends like a tag', 'val rest = total - spent\n\nWhy is this negative?', 'untitled'],
  [
    'a comment that looks like a heading',
    'My script fails:\n# load the data\nrun()\nRelated\nWhy?',
    'untitled',
  ],
])('%s makes a page of the right shape', (_, text, shape) => {
  expect(inferLayout('page.txt', text).shape).toBe(shape);
});

test('a tag is taken off the first title', () => {
  const [title] = inferLayout('page.txt', read('kotlin/source.txt')).lines;
  expect(title).toMatchObject({ text: 'Skipping null names', tags: ['kotlin'] });
});

test('a boundary that the page marks is certain, and an inferred one is not', () => {
  const { lines } = inferLayout('page.txt', read('titled-page/source.txt'));
  const starts = lines.map(({ starts }) => starts).filter(({ value }) => value === 'post');
  expect(starts.map(({ from }) => from)).toEqual(['source', 'source', 'inferred', 'inferred']);
  expect(starts.map(({ confidence }) => confidence === 1)).toEqual([true, true, false, false]);
});

test('in any mix of lines, only the marks of a page are dropped and all the rest lies in a thread', () => {
  const known = readdirSync(FIXTURES)
    .filter((name) => name !== 'article')
    .flatMap((name) => read(`${name}/source.txt`).split('\n'));
  const line = fc.oneof(fc.constantFrom(...known), fc.constantFrom('', 'Related', '3 Likes'), fc.string());
  fc.assert(
    fc.property(fc.array(line, { maxLength: 40, size: 'max' }), (texts) => {
      const { shape, lines } = inferLayout('page.txt', texts.join('\n'));
      fc.pre(shape !== 'article');
      const kept = lines.filter(({ role }) => !['blank', 'furniture'].includes(role.value));
      for (const { number } of lines.filter((one) => !kept.includes(one)))
        expect((texts[number - 1] ?? '').trim()).toMatch(/^(|Related|\d+ Likes?)$/);
      if (kept[0]) expect(kept[0].starts.value).toBe('thread');
      for (const { role, starts } of kept) expect(role.confidence * starts.confidence).toBeGreaterThan(0);
    }),
    { seed: 7, numRuns: 200 },
  );
});
