import { describe, expect, test } from 'vitest';
import { mergeRepeats } from '../../../scripts/ingest/dedupe/index.ts';
import { copy, fenced, INITS, LAZY, QUESTION, SCAN, sentence, titled } from './copies.ts';

const LISTING = fenced(...Array.from({ length: 30 }, (_, at) => `def step${at}(n: Int) = n * ${at} + base`));
const TEMPLATE = sentence(0, 300);
const EDITED = QUESTION.replace('teacher', 'tutor').replace('chart', 'graph').replace('quiz', 'contest');

describe('two copies are one thread', () => {
  test.each([
    ['when they are identical', copy([QUESTION, SCAN])],
    ['when one has extra answers', copy([QUESTION, INITS, SCAN, LAZY])],
    ['when they have no answer in common', copy([QUESTION, INITS])],
    ['when one has no answers', copy([QUESTION])],
    ['when a few words were edited', copy([EDITED, SCAN])],
    ['when a word was edited and the answers differ', copy([QUESTION.replace('quiz', 'game'), LAZY])],
    ['when the question gained a paragraph', copy([`${QUESTION}\n\nEdit: ${sentence(1, 40)}`, SCAN])],
    ['when the question lost its greeting', copy([`Hello all, new here. ${QUESTION}`, SCAN])],
    ['when one was retitled', copy([QUESTION, SCAN], titled('Cumulative sums'))],
    ['when one was retitled and has other answers', copy([QUESTION, LAZY], titled('Cumulative sums'))],
    ['when the title vouches for an edited question', copy([EDITED, LAZY], titled('Running totals'))],
    ['when one lost its answer boundaries', copy([[QUESTION, SCAN, INITS].join('\n\n')])],
    ['when one lost them and has other answers', copy([[QUESTION, LAZY, INITS].join('\n\n')])],
  ])('%s', (_, other) => {
    expect(mergeRepeats([copy([QUESTION, SCAN], titled('Running totals')), other])).toHaveLength(1);
  });
});

describe('two threads stay apart, each with an id of its own', () => {
  test.each([
    [
      'when they quote the same code',
      copy([`${LISTING}\n\nWhy is base not in scope here?`, SCAN]),
      copy([`${LISTING}\n\nCan a macro write these methods for me?`, INITS]),
    ],
    [
      'when their answers quote that code too',
      copy([`Why is base not in scope here?\n\n${LISTING}`, `Import it.\n\n${LISTING}`]),
      copy([`Can a macro write these for me?\n\n${LISTING}`, `Hardly worth it.\n\n${LISTING}`]),
    ],
    [
      'when they quote the same code and their answer boundaries are lost',
      copy([`${LISTING}\n\nWhy is base not in scope here?\n\n${SCAN}`]),
      copy([`${LISTING}\n\nCan a macro write these methods for me?\n\n${INITS}`]),
    ],
    [
      'when only an operator differs',
      copy(['What does /: mean?', SCAN]),
      copy(['What does <: mean?', INITS]),
    ],
    [
      'when they fill in the same long template',
      copy([`${TEMPLATE}\n\nWhy does my recursive parser overflow the stack on big files?`, SCAN]),
      copy([`${TEMPLATE}\n\nHow can two futures be made to run at the same time?`, INITS]),
    ],
    [
      'when their titles ask the question',
      copy(['As the title says. Thanks!', SCAN], titled('How do I keep running totals?')),
      copy(['As the title says. Thanks!', INITS], titled('What is inits good for?')),
    ],
    [
      'when their titles ask about the same code',
      copy([LISTING, SCAN], titled('Why is base not in scope?')),
      copy([LISTING, INITS], titled('Can a macro write this?')),
    ],
    [
      'when they only share a title',
      copy([QUESTION, SCAN], titled('Help')),
      copy([sentence(1), INITS], titled('Help')),
    ],
    ['when they only share an answer', copy([QUESTION, SCAN]), copy([sentence(1), SCAN])],
    [
      'when an answer quotes the other question',
      copy([QUESTION, SCAN]),
      copy([sentence(1), `Somebody asked this before:\n\n${QUESTION}`]),
    ],
  ])('%s', (_, a, b) => {
    expect(new Set(mergeRepeats([a, b]).map(({ id }) => id)).size).toBe(2);
  });
});

test('repeats are found among hundreds of threads that share boilerplate', { tags: 'full' }, () => {
  const posts = (at) => [`${TEMPLATE}\n\n${sentence(at + 1)}`, sentence(at + 1000)];
  const originals = Array.from({ length: 200 }, (_, at) => copy(posts(at), { file: `${at}` }));
  const repeats = Array.from({ length: 50 }, (_, at) => {
    const [question, answer] = posts(at);
    return copy([`${question} Thanks.`, answer, sentence(at + 2000)], { file: `${at}` });
  });
  const threads = mergeRepeats([...originals, ...repeats]);
  expect(threads).toHaveLength(200);
  expect(threads.filter(({ origins }) => origins.some(({ file }) => file !== origins[0].file))).toEqual([]);
});

test('a thread that is repeated a hundred times is one thread with every origin', () => {
  const threads = mergeRepeats(
    Array.from({ length: 100 }, (_, at) => copy([QUESTION, sentence(at)], { file: `${at}` })),
  );
  expect(threads.map(({ origins, posts }) => [origins.length, posts.length])).toEqual([[100, 101]]);
});
