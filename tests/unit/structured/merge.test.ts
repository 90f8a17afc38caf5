import { expect, test } from 'vitest';
import { correctThreads } from '../../../scripts/ingest/curate/correct-threads.ts';
import { startProgress, unappliedParts } from '../../../scripts/ingest/curate/progress.ts';
import { absorbRepeat, mergeRepeats } from '../../../scripts/ingest/dedupe/index.ts';
import { anchorCode } from '../../../scripts/ingest/link/anchor-code.ts';
import { anchorPosts } from '../../../scripts/ingest/shared/anchor-posts.ts';
import { openLedger } from '../../../scripts/course/ledger/index.ts';
import { toBlocks } from '../../../src/core/blocks.ts';
import { post } from '../../support/threads.ts';
import { copy, fenced, INITS, LAZY, QUESTION, SCAN, textsOf, titled } from '../dedupe/copies.ts';
import { exported } from './exported.ts';

const anchored = (thread) => ({ ...thread, posts: anchorCode(anchorPosts(thread.posts)) });

test('two questions stay two, however alike, and a scrape joins the nearer', () => {
  const scrape = copy([QUESTION, INITS], titled('Running totals'));
  const threads = mergeRepeats([exported(10, [QUESTION, SCAN]), exported(20, [QUESTION, INITS]), scrape]);
  const copies = Object.fromEntries(threads.map(({ source, origins }) => [source.id, origins.length]));
  expect(copies).toEqual({ 10: 1, 20: 2 });
  expect(new Set(threads.map(({ id }) => id)).size).toBe(2);
});

test.each([
  ['one site', 'qa.example', 'qa.example', 'Retitled', 1],
  ['two sites', 'qa.example', 'other.example', 'Running totals', 2],
  ['an unknown site and the same title', 'qa.example', null, 'Running totals', 1],
  ['unknown sites and other titles', null, null, 'Retitled', 2],
])('the same number, with %s', (_, site, otherSite, title, threads) => {
  const copies = [exported(10, [QUESTION], { site }), exported(10, [LAZY], { site: otherSite, title })];
  expect(mergeRepeats(copies)).toHaveLength(threads);
});

test('of two exports the richer wins, in either order, and no answer or comment is lost', () => {
  const credit = { author: 'A', date: '2020-01-02', licence: 'CC BY-SA 4.0' };
  const rich = exported(10, [QUESTION, SCAN], {
    posts: [{ credit }, { credit, score: 4 }],
    source: { missingPosts: 1 },
  });
  const poor = exported(10, [QUESTION, 'An older wording.', INITS], {
    posts: [{}, { comments: [post('Thanks.')] }, { accepted: true }],
  });
  const [thread] = mergeRepeats([rich, poor]);
  expect(mergeRepeats([poor, rich])).toEqual([thread]);
  expect(textsOf(thread)).toEqual([QUESTION, INITS, SCAN]);
  expect(thread.posts[2]).toMatchObject({ credit, score: 4, comments: [post('Thanks.')] });
  expect(thread.source.missingPosts).toBeUndefined();
});

test('an answer keeps the anchor that it had in the scrape', () => {
  const scrape = copy([QUESTION, SCAN]);
  const structured = exported(10, [QUESTION, `[Image](https://example.org/a.png)\n\n${SCAN}`]);
  const [before] = mergeRepeats([scrape]).map(anchored);
  const [after] = mergeRepeats([structured, scrape]).map(anchored);
  expect([after.id, after.posts[1].anchor]).toEqual([before.id, before.posts[1].anchor]);
  expect(after.posts[1].body).toEqual(structured.posts[1].body);
});

test('a wrongly guessed answer and its code are forwarded, even with no ledger', () => {
  const rest = `${INITS}\n\n${fenced('xs.inits.map(_.sum).toList.reverse')}`;
  const scrape = copy([QUESTION, SCAN, rest], { boundary: 'inferred' });
  const [before] = mergeRepeats([scrape]).map(anchored);
  const [after] = mergeRepeats([scrape, exported(10, [QUESTION, `${SCAN}\n\n${rest}`])]).map(anchored);
  const { forwards } = openLedger(undefined, {}).publish([after]);
  const at = (anchor) => `/q/${before.id}/#${anchor}`;
  const codeOf = ({ body }) => toBlocks(body).at(-1).anchor;
  expect(after.posts).toHaveLength(2);
  expect(forwards[at(before.posts[2].anchor)].to).toBe(at(after.posts[1].anchor));
  expect(forwards[at(codeOf(before.posts[2]))].to).toBe(at(codeOf(after.posts[1])));
});

function corrected(threads, correction) {
  const progress = startProgress({ file: 'c.yaml', ...correction });
  return { threads: correctThreads(threads, [progress], absorbRepeat), warnings: unappliedParts(progress) };
}

test('a correction made for a scrape retitles its structured copy, and its line marks raise no warning', () => {
  const threads = mergeRepeats([exported(10, [QUESTION, SCAN])]);
  const result = corrected(threads, { thread: threads[0].id, title: 'Ours', answers: ['h7k2m'] });
  expect(result).toMatchObject({ threads: [{ title: 'Ours' }], warnings: [] });
});

test('a correction joins a scrape to a structured thread, but never two structured threads', () => {
  const threads = mergeRepeats([exported(10, [QUESTION, SCAN]), exported(20, [INITS]), copy([LAZY])]);
  const [ten, twenty, scrape] = ['10', '20', undefined].map((id) =>
    threads.find(({ source }) => source?.id === id),
  );
  const joined = corrected(threads, { thread: ten.id, repeats: scrape.id }).threads;
  expect(joined.find(({ id }) => id === scrape.id).posts.slice(0, 2)).toEqual(ten.posts);
  const refused = corrected(threads, { thread: ten.id, repeats: twenty.id });
  expect(refused.threads).toHaveLength(3);
  expect(refused.warnings[0].reason).toContain('stay apart');
});
