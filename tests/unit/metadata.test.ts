import fc from 'fast-check';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { anchorCode } from '../../scripts/ingest/link/anchor-code.ts';
import { anchorPosts } from '../../scripts/ingest/shared/anchor-posts.ts';
import { toBlocks } from '../../src/core/blocks.ts';
import { parseMarkdown } from '../../src/core/markdown/parse-markdown.ts';
import { catalogueFile } from '../../src/site/metadata/catalogue-file.ts';
import { paragraph } from '../../src/core/markdown/nodes.ts';
import { jsonForScript, qaPage } from '../../src/site/metadata/qa-page.ts';
import { threadEntry } from '../../src/core/thread-entry.ts';
import { threadMarkdown } from '../../src/site/metadata/thread-markdown.ts';
import { post, thread } from '../support/threads.ts';

const ADDRESS = 'https://example.org/faq/';
const CREDIT = {
  author: 'A. Writer',
  date: '2020-01-02T03:04:05Z',
  url: 'https://example.org/1',
  licence: 'CC BY',
};
const ASKED = post('Why does [zip](/concepts/lists/) drop one?');
const ANSWER = post('# Padding\n\n```scala\nxs\n  .zipAll(ys, 0, 0)\n```', { credit: CREDIT });

const linked = (posts = [ASKED, ANSWER], more = {}) => ({
  ...thread('k3f9x2ab', 'Zip', []),
  ...{ sample: false, notes: [], mentions: [], symbols: [], errors: [] },
  posts: anchorCode(anchorPosts(posts)),
  ...more,
});
const answerAnchor = linked().posts[1].anchor;

test('a question with answers is a QAPage that says only what is known', () => {
  expect(JSON.parse(jsonForScript(qaPage(threadEntry(linked()), ADDRESS))).mainEntity).toEqual({
    '@type': 'Question',
    name: 'Zip',
    text: 'Why does zip drop one?',
    url: `${ADDRESS}q/k3f9x2ab/#question`,
    answerCount: 1,
    suggestedAnswer: [
      {
        '@type': 'Answer',
        text: 'Padding xs .zipAll(ys, 0, 0)',
        url: `${ADDRESS}q/k3f9x2ab/#${answerAnchor}`,
        author: { '@type': 'Person', name: 'A. Writer' },
        datePublished: CREDIT.date,
        isBasedOn: CREDIT.url,
        license: { '@type': 'CreativeWork', name: 'CC BY' },
      },
    ],
  });
});

test.each([
  ['an article', linked(undefined, { kind: 'article' })],
  ['a discussion', linked(undefined, { kind: 'discussion' })],
  ['an unanswered question', linked([ASKED])],
  ['a thread whose answers are only inferred', linked([ASKED, { ...ANSWER, boundary: 'inferred' }])],
])('%s is no QAPage', (_, one) => expect(qaPage(threadEntry(one), ADDRESS)).toBeUndefined());

test('a sample says that a model wrote it', () => {
  expect(qaPage(threadEntry(linked(undefined, { sample: true }))).mainEntity.digitalSourceType).toMatch(
    /TrainedAlgorithmic/,
  );
});

test('markup cannot end the script element that holds the data', () => {
  const title = '</script><!--<script>';
  const json = jsonForScript(qaPage(threadEntry(linked(undefined, { title }))));
  expect(json).not.toContain('<');
  expect(JSON.parse(json).mainEntity.name).toBe(title);
});

test('the Markdown has credit, notes, the licence notice and links that work', () => {
  const note = { title: '`zipped`', history: { deprecated: '2.13' }, body: 'Use `lazyZip`.', docs: ADDRESS };
  const one = linked(undefined, { notes: [{ slug: 'zipped', posts: [answerAnchor] }] });
  const site = { title: 'FAQ', licence: '<b>Ours</b>' };
  const markdown = threadMarkdown(one, site, [{ ...note, slug: 'zipped' }]);
  expect(markdown).toContain('[zip](../../concepts/lists/)');
  expect(markdown).toContain(`## [Answer 1](../../q/k3f9x2ab/#${answerAnchor})

By A. Writer · 2020-01-02 · [Original](https://example.org/1) · CC BY

> Dated Scala · a note from this site
>
> \`zipped\`: deprecated in Scala 2.13. Use \`lazyZip\`. [Scala’s docs](${ADDRESS})

### Padding
`);
  expect(markdown).toContain('\\<b>Ours\\</b>');
  expect(threadMarkdown(one, { ...site, address: ADDRESS }, [])).toContain(`(${ADDRESS}concepts/lists/)`);
});

test('source text stays text in the Markdown', () => {
  const pieces = [
    '<script>',
    '</b>',
    '[a](javascript:b)',
    '![a](b)',
    '```',
    '`',
    '*',
    '_',
    '# ',
    '- ',
    '1. ',
    '|',
    '~~',
    '&lt;',
    '\\',
    '[^1]',
    '---',
    '> ',
    'a',
    ' ',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1 })
    .map((some) => some.join('').trim() || 'a');
  fc.assert(
    fc.property(texts, (text) => {
      const body = [paragraph(text), { type: 'code', lang: 'scala', value: `${text}\n${text}` }];
      const one = linked([{ body, boundary: 'source' }], { title: text });
      const tree = parseMarkdown(threadMarkdown(one, { title: 'FAQ' }, []));
      const [title, , , prose, code] = toBlocks(tree.children).map((block) => block.text);
      expect([title, prose, code]).toEqual([text, text, `${text}\n${text}`]);
      visit(tree, ({ type }) => void expect(type).toMatch(/^(?:root|heading|paragraph|text|link|code)$/));
    }),
    { seed: 6, numRuns: 80 },
  );
});

test('the catalogue’s addresses resolve against its own, whether or not the site’s is known', () => {
  const guide = { kind: 'symbol', slug: 'cons', title: '::', summary: 'Prepends.' };
  for (const address of [ADDRESS, undefined]) {
    const site = { title: 'FAQ', base: '/faq/', address, lists: [], shortNames: [] };
    const { version, threads, guides } = catalogueFile(site, [threadEntry(linked())], [guide]);
    const answer = threads[0].posts[1];
    expect(version).toBe(1);
    expect(answer.code).toEqual([{ anchor: expect.stringMatching(/^c-/), lang: 'scala', lines: 2 }]);
    expect([answer, guides[0]].map(({ url }) => new URL(url, `${ADDRESS}catalogue.json`).href)).toEqual([
      `${ADDRESS}q/k3f9x2ab/#${answerAnchor}`,
      `${ADDRESS}symbols/cons/`,
    ]);
  }
});
