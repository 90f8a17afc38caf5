import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fragmentOf, snippetIn } from '../../src/core/addresses/fragment.ts';
import { examples } from '../../src/core/explain/examples.ts';
import { explain } from '../../src/core/explain/explain.ts';
import { MOST_CHARACTERS, TOO_INTRICATE, TOO_LONG } from '../../src/core/explain/explanation.ts';
import { summaryOf } from '../../src/browser/explain/summary.ts';

test.each(examples)(
  'the example "$name" has something to explain, and links to guides that exist',
  ({ code }) => {
    const { problems, steps, assignments } = explain(code);
    expect(problems).toEqual([]);
    expect([...steps, ...assignments]).not.toEqual([]);
    const guides = readdirSync(new URL('../../src/content/concepts', import.meta.url));
    for (const { concept } of steps) expect(guides).toContain(`${concept}.md`);
  },
);

test('each underscore has its line and role, and a placeholder its expansion', () => {
  expect(explain('import a._\nxs.map(f(_, 2))').underscores).toMatchObject([
    { line: 1, role: 'Wildcard import', expansion: undefined },
    {
      line: 2,
      role: 'Placeholder',
      expansion: 'x => f(x, 2)',
      excerpt: { before: 'xs.map(f(', after: ', 2))' },
    },
  ]);
});

test('of a REPL session, the sound inputs are explained and a broken one is placed', () => {
  const session =
    'scala> a max\n     |   b\nres0: Int = 3 + 4\n\nscala> f(1,, 2)\n\nscala> :t c + d\nInt\nscala> :quit';
  const { steps, problems } = explain(session);
  expect(steps.map(({ code }) => code)).toEqual(['a\n  .max(b)\n\nc.+(d)']);
  expect(problems).toMatchObject([{ place: { line: 5, column: 12, offset: session.indexOf(', 2') } }]);
});

test.each([
  ['val a = 1 + 2\nval = 3', 2, 5, 'illegal start of simple pattern'],
  ['xs.map(_ + 1', 1, 7, '`(` is never closed'],
  ['xs.map(_ + 1))', 1, 14, '`)` closes nothing'],
  ['x => y } + { 1', 1, 8, '`}` closes nothing'],
  ['a + "b', 1, 5, 'unclosed string'],
  ['total +', 1, 7, 'ends before'],
  ['for x <- xs do\n  val = 1', 2, 7, 'illegal start'],
  ['a :: b :+ c', 1, 8, 'opposite sides'],
])('%j is refused at %i:%i, with no guess', (code, line, column, words) => {
  expect(explain(code)).toMatchObject({
    problems: [{ message: expect.stringContaining(words), place: { line, column } }],
    underscores: [],
    steps: [],
  });
});

test('long or deeply nested code is refused', () => {
  expect(explain('a'.repeat(MOST_CHARACTERS + 1)).problems).toEqual([{ message: TOO_LONG }]);
  for (const code of [
    `${'('.repeat(4000)}1${')'.repeat(4000)}`,
    `${'1 + '.repeat(2000)}1`,
    '<a>{'.repeat(30),
  ])
    expect(explain(code).problems).toEqual([{ message: TOO_INTRICATE }]);
});

test('a rewrite that would not parse is withheld', () => {
  expect(explain('{ case a => b ... case c => d }')).toMatchObject({
    problems: [{ message: expect.stringContaining('could not rewrite') }],
    steps: [],
  });
});

test('Windows line ends and no-break indentation make no difference', () => {
  expect(explain('for x <- xs do\r\n\u00a0\u00a0f(x)')).toEqual(explain('for x <- xs do\n  f(x)'));
});

test.each([
  ['xs.map(_ + 1)', 'Read as Scala 2: 1 underscore, 2 steps.'],
  ['for (x <- xs)\n  a(x)\n  b(x)', 'Read as Scala 3 (Scala 2 would group it differently): 1 step.'],
  ['f(x)', 'Read as Scala 2: there is no underscore, for or operator to write out.'],
  ['// a comment', 'There is no code here.'],
  ['f(', 'Line 1 does not parse.'],
])('%j is summed up as %j', (code, summary) => {
  expect(summaryOf(explain(code))).toBe(summary);
});

test('a fragment carries any snippet, and other fragments carry none', () => {
  expect(fragmentOf('a + b')).toBe('#v=1&code=a+%2B+b');
  const code = 'a & b #:: "100%" ⇒\n\tc';
  expect(snippetIn(fragmentOf(code))).toBe(code);
  for (const fragment of ['', '#content', '#%', '#v=2&code=a']) expect(snippetIn(fragment)).toBeUndefined();
});
