import { expect, test } from 'vitest';
import { assembleThreads } from '../../scripts/ingest/restore/assemble.ts';
import { layoutOf } from './assemble-layout.ts';

const titleOf = (source) => assembleThreads(layoutOf(source, 'untitled'))[0].title;

test.each([
  [
    'the question',
    'I am new here. So, how do I merge two sorted vectors? Thanks!',
    'How do I merge two sorted vectors?',
  ],
  [
    'a goal over a vague question',
    'I want to group invoices by month, but it fails. Any ideas?',
    'How to group invoices by month',
  ],
  [
    'a question inside a sentence',
    'I have this thing here, is there a way to reverse a queue lazily?',
    'Is there a way to reverse a queue lazily?',
  ],
  [
    'a quoted error',
    'What is wrong?\n    A.scala:3: error: not found: value totl',
    'Error: not found: value totl',
  ],
  [
    'a name in its own case',
    'foldRight overflows the stack on long lists.',
    'foldRight overflows the stack on long lists',
  ],
  [
    'the question, not its answer',
    'Sorting tuples is slow.\n---\nWhy not use a priority queue instead?',
    'Sorting tuples is slow',
  ],
  ['code when there is no prose', '    val total = 1\n    total + 1', 'val total = 1'],
])('an untitled thread takes its title from %s', (_, source, title) => {
  expect(titleOf(source)).toBe(title);
});

test('a long title ends at a whole word', () => {
  expect(titleOf(`Why does ${'extraordinary '.repeat(20)}code fail?`)).toMatch(
    /^Why does( extraordinary){7}…$/,
  );
});

test('one endless word is no title', () => {
  expect(titleOf('x'.repeat(500))).toBe('Untitled');
});
