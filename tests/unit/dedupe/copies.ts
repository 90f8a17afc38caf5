import { plainText } from '../../../src/core/blocks.ts';
import { post } from '../../support/threads.ts';

export const QUESTION =
  'I keep the scores of a quiz in a list and want the running total after every round. My loop uses a var, which my teacher frowns upon, and a fold only hands me the final sum. Is there a method that keeps every intermediate result, so that I can draw a chart of the whole evening afterwards?';
export const SCAN =
  'That method is called scanLeft. It takes the same arguments as a fold, but returns every accumulator that it saw on the way.';
export const INITS =
  'You could also sum each of the inits and reverse the outcome, although this takes quadratic time on long lists.';
export const LAZY =
  'For an endless game, define a LazyList in terms of itself and take as many totals as the chart has room for.';

export const fenced = (...lines) => ['```scala', ...lines, '```'].join('\n');

/** A copy with one post for each piece of Markdown, whose answers are marked in the source. */
export const copy = (posts, { file = 'a.txt', boundary = 'source', credit, ...more } = {}) => ({
  kind: 'question',
  title: 'Running totals',
  titleFrom: 'inferred',
  tags: [],
  posts: posts.map((markdown, at) =>
    post(markdown, { boundary: at === 0 ? 'source' : boundary, ...(credit && { credit: credit(at) }) }),
  ),
  origin: { file, lines: [1, 9] },
  ...more,
});

export const titled = (title) => ({ title, titleFrom: 'source' });
export const textsOf = ({ posts }) => posts.map(({ body }) => plainText(body));

/** A sentence of made-up words that no other seed shares. */
export const sentence = (seed, length = 20) =>
  Array.from({ length }, (_, at) => `w${seed}x${at}`.replace(/\d/g, (digit) => 'abcdefghij'[digit])).join(
    ' ',
  );
