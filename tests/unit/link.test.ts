import { expect, test } from 'vitest';
import { anchorPosts } from '../../scripts/ingest/shared/anchor-posts.ts';
import { findNeighbours } from '../../scripts/ingest/link/find-neighbours.ts';
import { post, thread } from '../support/threads.ts';

const anchorsOf = (...texts) => anchorPosts(texts.map((text) => post(text))).map(({ anchor }) => anchor);

test('an answer keeps its anchor when another is inserted above it', () => {
  const [question, kept] = anchorsOf('Why?', 'Because of erasure.');
  expect(anchorsOf('Why?', 'Try a ClassTag.', 'Because of erasure.')).toEqual([
    question,
    expect.any(String),
    kept,
  ]);
});

test('two answers with the same words get different anchors', () => {
  expect(new Set(anchorsOf('Why?', 'Thanks!', 'Thanks!')).size).toBe(3);
});

test('a thread is related to those that share its rare words, never to itself or to strangers', () => {
  const neighbours = findNeighbours([
    thread('fold1', 'Summing with foldLeft', ['Which accumulator does foldLeft start from?']),
    thread('future', 'Awaiting a Future', ['The promise never completes.']),
    thread('fold2', 'foldLeft or reduce', ['When is an accumulator needed?']),
  ]);
  expect(neighbours.map((near) => near.map(({ id }) => id))).toEqual([['fold2'], [], ['fold1']]);
});
