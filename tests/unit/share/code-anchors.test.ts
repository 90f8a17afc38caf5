import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anchorCode } from '../../../scripts/ingest/link/anchor-code.ts';
import { anchorPosts } from '../../../scripts/ingest/shared/anchor-posts.ts';
import { toBlocks } from '../../../src/core/blocks.ts';
import { renderPost } from '../../../src/site/markdown/render.ts';
import { isCodeAnchor, parseFragment, printFragment } from '../../../src/core/addresses/fragment.ts';
import { post } from '../../support/threads.ts';

const SEEDED = { seed: 6, numRuns: 100 };

const postWith = (words, ...blocks) =>
  post([words, ...blocks.map((code) => `~~~~scala\n${code}\n~~~~`)].join('\n\n'));
const linked = (...answers) => anchorCode(anchorPosts([post('Why?'), ...answers])).slice(1);
const anchorsOf = (...answers) =>
  linked(...answers).map(({ body }) => toBlocks(body).flatMap(({ anchor }) => anchor ?? []));
const anchorOf = (code) => anchorsOf(postWith('Try this.', code))[0][0];

const token = fc.constantFrom('val', 'xs', 'café', '=', '_', '::', '@', '(', ')', '1', '2', '⇒', '\n');
const code = fc.array(token, { minLength: 1 }).map((tokens) => `def ${tokens.join(' ')}`);
const blocks = fc.array(code, { minLength: 1, maxLength: 4 });

test('published anchors keep their values', () => {
  expect(anchorOf('xs.map(_ + 1)')).toBe('c-j5yce');
});

test('an anchor survives new indentation, another encoding and the repair of @', () => {
  const changes = [
    (text) => text.replaceAll('\n', '\n\t  '),
    (text) => text.replaceAll('\n', ' \r\n'),
    (text) => text.replaceAll(' ', '\u00a0'),
    (text) => `\ufeff${text.normalize('NFD')}`,
    (text) => text.replaceAll('@', '#'),
  ];
  fc.assert(
    fc.property(code, fc.subarray(changes), (text, chosen) => {
      expect(anchorOf(chosen.reduce((changed, change) => change(changed), text))).toBe(anchorOf(text));
    }),
    SEEDED,
  );
});

test('an answer inserted above changes no anchor, even if it repeats the blocks below it', () => {
  fc.assert(
    fc.property(blocks, blocks, (first, second) => {
      const answers = [postWith('One way.', ...first), postWith('Another way.', ...second, ...first)];
      const after = anchorsOf(postWith('To sum up.', ...second, ...first, ...first), ...answers);
      expect(after.slice(1)).toEqual(anchorsOf(...answers));
      expect(new Set(after.flat()).size).toBe(after.flat().length);
      expect(after.flat().every(isCodeAnchor)).toBe(true);
    }),
    SEEDED,
  );
});

test('blocks that differ only in symbols or digits have different anchors', () => {
  const alike = ['a :: b', 'a ::: b', 'a +: b', 'a :+ b', 'a ⇒ b', 'a → b', 'a(1) b', 'a(2) b'];
  expect(new Set(alike.map(anchorOf)).size).toBe(alike.length);
});

test('a block in a list is rendered with its anchor as its id', async () => {
  const [answer] = linked(post('- First:\n\n  ```text\n  sbt run\n  ```'));
  expect(await renderPost(answer)).toContain(`<figure class="code" id="${toBlocks(answer.body)[1].anchor}"`);
});

test.for([
  ['question', undefined],
  ['a-7k2mq-2', undefined],
  ['c-x41bd', undefined],
  ['c-x41bd-L3', [3, 3]],
  ['c-x41bd-L3-L15', [3, 15]],
])('the fragment %s is read and printed again', ([text, lines]) => {
  expect(parseFragment(`#${text}`).lines).toEqual(lines);
  expect(printFragment(parseFragment(text))).toBe(text);
});

test('a backward range is turned round, and only a code block has lines', () => {
  expect(parseFragment('#c-x41bd-L5-L3')).toEqual({ anchor: 'c-x41bd', lines: [3, 5] });
  expect(parseFragment('#a-7k2mq-L3')).toEqual({ anchor: 'a-7k2mq-L3' });
});
