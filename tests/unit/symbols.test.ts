import { expect, test } from 'vitest';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { symbolFinder } from '../../src/core/mentions/find-symbols.ts';
import { renderGuide } from '../../src/site/markdown/render.ts';

const { concepts, symbols } = loadGuides();
const find = symbolFinder(symbols);
const slugsIn = (code) => find(code).map(({ slug }) => slug);

test('each symbol has an example, and names only concepts and symbols that exist', () => {
  const slugsOf = (guides) => guides.map(({ slug }) => slug);
  for (const symbol of symbols) {
    expect.soft(symbol.body, symbol.slug).toContain('```scala');
    expect.soft(slugsOf(concepts), symbol.slug).toEqual(expect.arrayContaining(symbol.concepts));
    expect.soft(slugsOf(symbols), symbol.slug).toEqual(expect.arrayContaining(symbol.seeAlso));
  }
});

test('each spelling belongs to one symbol, which is found by it', () => {
  for (const { slug, title, forms } of symbols) {
    for (const form of [title, ...forms]) expect.soft(slugsIn(form), form).toEqual([slug]);
  }
});

test.each([
  ['s"a $b :: c"', ['string-interpolation']],
  ['"a :: b"', []],
  ['"""a\n|b"""', ['triple-quotes']],
  ['shape.`type`', ['backticks']],
])('what quotes enclose does not matter in %j', (code, slugs) => {
  expect(slugsIn(code)).toEqual(slugs);
});

test('a guide’s headings have anchors, none of them twice', async () => {
  const { html } = await renderGuide('## In `Scala` 3\n\n## In Scala 3\n\n## Content\n\n## ???');
  expect(html.match(/id="[^"]*"/g)).toEqual(['id="in-scala-3"']);
});
