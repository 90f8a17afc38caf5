import { expect, test } from 'vitest';
import { indexBacklinks } from '../../../src/site/backlinks/backlinks.ts';
import { renderGuide } from '../../../src/site/markdown/render.ts';
import { errorFinder } from '../../../src/core/mentions/find-errors.ts';
import { symbolFinder } from '../../../src/core/mentions/find-symbols.ts';
import { guides } from './guides.ts';

const found = (find, text) => find(text).map(({ slug, start, end }) => `${slug} ${text.slice(start, end)}`);

test.each([
  ['f(xs:_*)', ['splice :_*']],
  ['f(xs : _ *)', ['splice : _ *']],
  ['xs.map(_ * 2)', ['underscore _']],
  ['a ::: b :: c', ['cons ::']],
  ['x ⇒ my_name', ['arrow ⇒']],
  ['"a => b" /* _ */ // ::', []],
])('the symbols of %s are whole tokens, the longest first', (code, expected) => {
  expect(found(symbolFinder(guides.symbols), code)).toEqual(expected);
});

test.each([
  ['error: Value size  is not a\nmember of Int', ['member is not a\nmember of']],
  ['type mismatch;\n found   : Unit\n required: Int', ['unit type mismatch;\n found   : Unit']],
  ['type mismatch;\n found   : Long\n required: Int', ['mismatch type mismatch']],
  ['scala.MatchError: 4, a MyMatchError', ['match MatchError']],
  ['She is not a member of the club.', []],
])('the errors of %j are found by their fullest wording', (text, expected) => {
  expect(found(errorFinder(guides.errors), text)).toEqual(expected);
});

test('the parts of a wording do not match from far apart', () => {
  expect(errorFinder(guides.errors)(`value ${'x '.repeat(500)} is not a member of Int`)).toEqual([]);
});

test('a page is linked from each other page once, whatever the anchor', async () => {
  const linksIn = async (markdown) => (await renderGuide(markdown)).links;
  const linksTo = indexBacklinks([
    { href: '/a/', text: 'A', targets: await linksIn('[x](/c/#top) [y](/c/) [z](/a/)') },
    { href: '/b/', text: 'B', targets: await linksIn('[x][c] `[y](/a/)`\n\n[c]: /c/') },
  ]);
  expect(linksTo('/c/').map(({ text }) => text)).toEqual(['A', 'B']);
  expect(linksTo('/a/')).toEqual([]);
});
