import { expect, test } from 'vitest';
import { renderPost } from '../../../src/site/markdown/render.ts';
import { qaPage } from '../../../src/site/metadata/qa-page.ts';
import { threadEntry } from '../../../src/core/thread-entry.ts';
import { threadMarkdown } from '../../../src/site/metadata/thread-markdown.ts';
import { creditParts } from '../../../src/site/metadata/credit-parts.ts';
import { post, thread } from '../../support/threads.ts';

const credit = {
  author: '<b>*Kim*</b>',
  authorUrl: 'javascript:alert(1)',
  date: '2020-01-02T23:59:00Z',
  licence: 'CC BY-SA 3.0',
};
const LICENCE = 'https://creativecommons.org/licenses/by-sa/3.0/';
const structured = {
  ...thread('k3f9x2ab', 'Zip', []),
  notes: [],
  mentions: [],
  origins: [{ file: 'Posts.xml' }],
  source: {
    platform: 'stack-exchange',
    missingPosts: 2,
    duplicateOf: [{ id: '9', thread: 'other', title: 'Zips' }],
  },
  posts: [
    post('Why?', { anchor: 'question', credit }),
    post('So.', {
      anchor: 'a-1',
      credit,
      accepted: true,
      score: 0,
      comments: [post('Thanks.', { credit, score: 2 })],
    }),
    post('Or so.', { anchor: 'a-2', credit }),
  ],
};

test('the licence is linked, a script is not, and the day is the source’s', () => {
  expect(creditParts(credit)).toEqual([
    { text: 'By <b>*Kim*</b>' },
    { text: '2020-01-02' },
    { text: 'CC BY-SA 3.0', href: LICENCE },
  ]);
});

test('structured data names the accepted answer, and counts votes only where they are known', () => {
  const { mainEntity } = JSON.parse(JSON.stringify(qaPage(threadEntry(structured), undefined)));
  expect(mainEntity.acceptedAnswer).toMatchObject({ text: 'So.', upvoteCount: 0, license: { url: LICENCE } });
  expect(mainEntity.suggestedAnswer.map(({ text }) => text)).toEqual(['Or so.']);
  expect(mainEntity).not.toHaveProperty('upvoteCount');
  expect(JSON.stringify(mainEntity)).not.toContain('javascript:');
});

test.each([
  String.raw`Accepted · Score 0 · By \<b>\*Kim\*\</b> · 2020-01-02 · [CC BY-SA 3.0](${LICENCE})`,
  '### 1 comment\n\n> Thanks.',
  '2020-01-02 · 2 votes',
  'a duplicate of [Zips](../../q/other/)',
  'The export does not give its address.',
  'It lacks 2 posts of the original.',
  'Read from: Posts.xml.',
])('the Markdown copy says %j', (words) => {
  expect(threadMarkdown(structured, { title: 'FAQ' }, [])).toContain(words);
});

test('a table scrolls in a box that the keyboard reaches', async () => {
  expect(await renderPost(post('| a |\n| - |\n| b |'))).toMatch(
    /^<div class="wide" tabindex="0"[^>]*><table>/,
  );
});
