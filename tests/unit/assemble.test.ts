import fc from 'fast-check';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { idOfLines } from '../../scripts/ingest/curate/marks.ts';
import { idOfQuestion, lettersOf } from '../../scripts/ingest/shared/fingerprint.ts';
import { assembleThreads } from '../../scripts/ingest/restore/assemble.ts';
import { plainText } from '../../src/core/blocks.ts';
import { layoutOf } from './assemble-layout.ts';

test('a thread records its title, tags, lines and how each post boundary is known', () => {
  const layout = layoutOf('Sorting\n\nHow?\n---\nSo.\n---\nOr so.\n');
  layout.lines[0].role.value = 'title';
  layout.lines[0].tags = ['scala'];
  layout.lines[6].starts.from = 'inferred';
  expect(assembleThreads(layout)).toMatchObject([
    {
      title: 'Sorting',
      titleFrom: 'source',
      tags: ['scala'],
      origin: { file: 'page.txt', lines: [1, 7] },
      posts: [{ boundary: 'source' }, { boundary: 'source' }, { boundary: 'inferred' }],
    },
  ]);
});

test('a thread with no content is left out', () => {
  expect(assembleThreads(layoutOf('\n---\n'))).toEqual([]);
});

test('a blank line stays inside a block of code', () => {
  const [thread] = assembleThreads(layoutOf('Look:\n    val a = 1\n\n    val b = 2\n\nDone.', 'forum'));
  expect(thread.posts[0].body[1]).toMatchObject({ type: 'code', value: 'val a = 1\n\nval b = 2' });
});

const FRAGMENTS = [
  ...[
    '\n',
    '\n',
    '\n\n',
    '\n---\n',
    '\n    ',
    '\n1. ',
    '\n2) ',
    '\n- ',
    '\n• ',
    '\n> ',
    '\n## ',
    '\nEdit: ',
    ':\n',
  ],
  ...[
    ' ',
    ' ',
    'the ',
    'foldLeft',
    'Map[K, V]',
    ' => ',
    '_',
    '(',
    ')',
    '[',
    ']',
    '`',
    '```x',
    '**',
    '|',
    '#tailrec',
    'é',
  ],
  ...[
    'https://example.org/a',
    'www.example.org',
    '[a](javascript:b)',
    '![c](http://d.org/e "f")',
    '[g]: h',
    '[^i]',
  ],
  ...['<b>', '<!-- j -->', '&amp;', '[x] ', 'why does the counter stay at zero? '],
];
const sources = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...FRAGMENTS), weight: 9 }, fc.string({ maxLength: 5 })), {
    maxLength: 50,
    size: 'max',
  })
  .map((parts) => `Start ${parts.join('')}`);

test.each(['titled', 'forum', 'article'])(
  'any %s text keeps its letters in order, and gains no unsafe node',
  (shape) => {
    fc.assert(
      fc.property(sources, (source) => {
        const layout = layoutOf(source, shape);
        const [{ posts }] = assembleThreads(layout);
        const children = posts.flatMap(({ body }) => body);
        expect(lettersOf(plainText(children))).toBe(lettersOf(source));
        expect(idOfQuestion(posts[0])).toBe(idOfLines(layout.lines));
        visit({ type: 'root', children }, (node) => {
          expect(node.type).not.toMatch(/html|image|definition|reference/i);
          if (node.type === 'link') expect(node.url).toMatch(/^https?:\/\//i);
        });
      }),
      { seed: 7, numRuns: 200 },
    );
  },
);

test('Markdown nested without end stays text', () => {
  const source = `${'> '.repeat(3000)}deep`;
  expect(plainText(assembleThreads(layoutOf(source, 'article'))[0].posts[0].body)).toBe(source);
});
