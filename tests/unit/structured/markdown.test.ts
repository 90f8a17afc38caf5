import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isThread } from '../../../scripts/ingest/read/markdown/index.ts';
import { toThread } from '../../../scripts/ingest/read/markdown/to-thread.ts';
import { renderPost } from '../../../src/site/markdown/render.ts';
import { textsOf } from '../dedupe/copies.ts';

const read = (text) => toThread(text, { path: 'faq/t.md', name: 't.md' });
const VERSION_1 = readFileSync('tests/fixtures/markdown-thread/version-1.md', 'utf8');
const HEAD = '---\nversion: 1\ntitle: T\n---\n';

test('a version 1 file opens', () => {
  const shared = { url: 'https://example.org/week3', licence: 'CC BY 4.0' };
  expect(isThread(VERSION_1)).toBe(true);
  expect(read(VERSION_1)).toMatchObject({
    title: 'Why does my fold reverse the list?',
    tags: ['scala', 'folds'],
    posts: [
      { credit: { author: 'A student', date: '2026-03-30', ...shared }, body: [{}, { lang: 'scala' }] },
      { credit: { author: 'A tutor', date: undefined, ...shared }, accepted: undefined },
      {
        credit: { author: 'The lecturer', authorUrl: 'https://example.org/staff', date: '2026-03-31' },
        accepted: true,
        body: [{ type: 'paragraph' }, { type: 'table' }],
      },
    ],
  });
});

test('a plain file with a title and answer headings is a thread', () => {
  const text =
    '# Why `_`?\n\n## Question\n\nQ\n\n```\n## Answer\n```\n\n## Answer 1\n\nA\n\n## Answering back\n\n## Answer 2 (accepted): Folds\n\nB';
  expect(isThread(text)).toBe(true);
  expect(read(text)).toMatchObject({ title: 'Why _?', posts: [{}, {}, { accepted: true }] });
  expect(textsOf(read(text))).toEqual(['Q\n## Answer', 'A\nAnswering back', 'Folds\nB']);
});

test.each([
  '# A post\n\n## Answers to common doubts\n\nText',
  '---\ntitle: A post\nversion: 2.13\n---\nText',
  '## A blog\n\n# A post\n\n## Answer\n\nText',
  '# A post\n\n```\n## Answer\n```',
  readFileSync('starter/article-ruby-blocks.md', 'utf8'),
])('article %# is left to the reader of scrapes', (text) => expect(isThread(text)).toBe(false));

test('an answer may have its own address and licence', () => {
  const [, { credit }] = read(
    `${HEAD}Q\n\n## [Answer](https://example.org/a) by Lee, Jr., 2026-01-02, CC0\n\nA`,
  ).posts;
  expect(credit).toEqual({
    author: 'Lee, Jr.',
    date: '2026-01-02',
    url: 'https://example.org/a',
    licence: 'CC0',
  });
});

test.each([
  ['<script>alert(1)</script>', '&#x3C;script>alert(1)&#x3C;/script>'],
  ['A List<Int> here', 'A List&#x3C;Int> here'],
  ['[x](javascript:alert(1))', '[x](javascript:alert(1))'],
  ['![A chart](https://example.org/a.png)', '<a href="https://example.org/a.png">Image: A chart</a>'],
  ['![A chart](chart.png)', '![A chart](chart.png)'],
  ['[docs][1]\n\n## Answer\n\nA\n\n[1]: https://example.org/', '<a href="https://example.org/">docs</a>'],
])('%j is shown safely', async (text, html) => {
  expect(await renderPost(read(HEAD + text).posts[0])).toBe(`<p>${html}</p>`);
});

test.each([
  ['---\nversion: 2\ntitle: T\n---\nQ', '2: version: this release reads version 1 only'],
  ['\n---\nversion: 1\nauther: K\n---\nQ', '4: auther: expected the keys'],
  ['---\nversion: 1\ntitle: a: b\n---\nQ', '3: not valid YAML'],
  ['---\nversion: 1\ndate: 2026-02-30\n---\nQ', '3: date: expected a date'],
  ['---\nversion: 1\naddress: javascript:x\n---\nQ', '3: address: expected an address'],
  ['---\nversion: 1\n---\nQ', '1: the thread has no title'],
  [`${HEAD}## Answer\n\nA`, '5: the question has no text'],
  [`${HEAD}Q\n## Answer\n## Answer\nA`, '6: this answer has no text'],
  [`${HEAD}Q\n## Accepted answer\nA\n## Accepted answer\nB`, '8: only one answer'],
  [`${HEAD}Q\n## Answer by K, 2026-13-01\nA`, '6: 2026-13-01 is not a date'],
  [`${HEAD}Q\n\`\`\`\ncode\n## Answer\nA`, '6: this code fence is never closed'],
  [HEAD + '> '.repeat(500), '5: lists or quotes are nested too deeply'],
  [`${HEAD}> ~~~\n\n${'> '.repeat(500)}\n> ~~~`, '7: lists or quotes are nested too deeply'],
  [HEAD + '[*'.repeat(5000), '5: too much markup'],
])('fault %# names its file and line', (text, message) => {
  expect(() => read(text)).toThrow(`faq/t.md:${message}`);
});
