import { expect, test } from 'vitest';
import { parseFrontMatter } from '../../../scripts/lib/markdown/front-matter.ts';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { describeHistory, gravestFirst, noteSchema } from '../../../src/core/guides/note-schema.ts';
import { renderPhrase } from '../../../src/site/markdown/render-phrase.ts';

const { notes, concepts } = loadGuides();
const read = (history, code) =>
  parseFrontMatter(
    `---\n{ title: x, docs: 'https://scala-lang.org/', history: ${history}, code: [${code}] }\n---`,
    noteSchema,
    'x.md',
  ).data;

test('every note is one brief paragraph that cites Scala’s own pages and names real concepts', () => {
  for (const { slug, body, docs, unlessAbout } of notes) {
    expect(body.trim(), slug).toMatch(/^.{10,180}$/);
    expect(docs, slug).toMatch(/^https:\/\/(?:(?:docs\.|www\.)?scala-lang\.org|github\.com\/scala)\//);
    expect(concepts.map((concept) => concept.slug)).toEqual(expect.arrayContaining(unlessAbout));
  }
});

test('a note with no version, an unquoted one or an unspaced pattern is refused by name', () => {
  expect(read("{ removed: '3' }", "'view . force'").code).toEqual(['view . force']);
  expect(() => read('{}', 'a')).toThrow(/x\.md[^]*at least one version/);
  expect(() => read('{ removed: 2.10 }', 'a')).toThrow(/x\.md[^]*in quotes/);
  expect(() => read("{ removed: '3' }", 'view.force')).toThrow(/x\.md[^]*single tokens/);
});

test('a history reads in order of time', () => {
  expect(describeHistory({ removed: '2.13', deprecated: '2.12' })).toBe(
    'deprecated in Scala 2.12, removed in 2.13',
  );
});

test('what was removed comes before what is only deprecated', () => {
  const [warns, fails] = [{ history: { deprecated: '2.13' } }, { history: { removed: '3' } }];
  expect([warns, fails].sort(gravestFirst)).toEqual([fails, warns]);
});

test('a phrase is rendered with no paragraph, and its code stays text', () => {
  expect(renderPhrase('\nWrite `A <% B`.\n')).toBe('Write <code>A &#x3C;% B</code>.');
});
