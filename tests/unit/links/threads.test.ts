import { expect, test } from 'vitest';
import { findAlike } from '../../../scripts/ingest/link/find-alike.ts';
import { findNeighbours } from '../../../scripts/ingest/link/find-neighbours.ts';
import { errorsShown, symbolsShown } from '../../../scripts/ingest/link/guides-shown.ts';
import { spokenFinder } from '../../../scripts/ingest/link/spoken-symbols.ts';
import { errorFinder } from '../../../src/core/mentions/find-errors.ts';
import { symbolFinder } from '../../../src/core/mentions/find-symbols.ts';
import { thread } from '../../support/threads.ts';
import { guides } from './guides.ts';

const symbolsOf = (title, ...posts) =>
  symbolsShown(thread('t', title, posts), symbolFinder(guides.symbols), spokenFinder(guides.symbols));
const alikeOf = (threads) => findAlike(threads, findNeighbours(threads));
const summing = (id, more) =>
  thread(id, 'Summing with foldLeft', ['Which accumulator?'], { concepts: ['folds'], ...more });

test('a symbol weighs most in the title, then named in the question, then merely used', () => {
  const shown = symbolsOf('Scala: what is "=>"?', 'And `::`?\n\n```scala\nxs :+ 1\n```');
  expect(shown.map(({ slug }) => slug)).toEqual(['arrow', 'cons', 'append']);
});

test('a title names a symbol in words only if the thread has it', () => {
  const shown = symbolsOf('Pros and cons of underscores', '```scala\nxs :+ f(_)\n```');
  expect(shown.map(({ slug }) => slug)).toEqual(['underscore', 'append']);
});

test('many answers that name a symbol do not outweigh a question that does', () => {
  const shown = symbolsOf('Why?', 'What is `::`?', ...Array(30).fill('Use `=>`.'));
  expect(shown.map(({ slug }) => slug)).toEqual(['cons', 'arrow']);
});

test("a transcript's replies and other languages show no symbol", () => {
  expect(symbolsOf('Why?', '```repl\nscala> f\nres0: A => B\n```', '```haskell\nf :: Int\n```')).toEqual([]);
});

test('an error that the asker pastes comes before one that an answer warns of', () => {
  const asked = thread('t', 'Why?', ['```output\nMatchError\n```', 'Beware a type mismatch.']);
  expect(errorsShown(asked, errorFinder(guides.errors)).map(({ slug }) => slug)).toEqual([
    'match',
    'mismatch',
  ]);
});

test('the same words are alike only in questions on the same concept', () => {
  const alike = alikeOf([
    summing('a'),
    summing('b'),
    summing('spark', { concepts: ['spark'] }),
    summing('article', { kind: 'article' }),
  ]);
  expect(Object.fromEntries(alike)).toEqual({ a: ['b'], b: ['a'], spark: [], article: [] });
});

test('alike threads point both ways, even when more are alike than can be listed', () => {
  const alike = alikeOf([...'abcdefg'].map((id) => summing(id)));
  for (const [id, others] of alike) {
    expect([2, 3]).toContain(others.length);
    for (const other of others) expect(alike.get(other)).toContain(id);
  }
});
