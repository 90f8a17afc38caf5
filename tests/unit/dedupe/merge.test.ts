import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeRepeats } from '../../../scripts/ingest/dedupe/index.ts';
import { copy, fenced, INITS, LAZY, QUESTION, SCAN, sentence, textsOf, titled } from './copies.ts';
import { inPartAndInFull } from '../../support/suites.ts';

function merged(...copies) {
  const threads = mergeRepeats(copies);
  expect(threads).toHaveLength(1);
  return threads[0];
}
const runOn = (...posts) => posts.join('\n\n');
const credit = (at) => ({ url: `https://example.org/posts/${at}` });

test('the title comes from one copy and the marked answers from another', () => {
  const thread = merged(
    copy([runOn(QUESTION, SCAN, INITS)], { ...titled('Keeping totals'), tags: ['scala'], file: 'b.txt' }),
    copy([QUESTION, SCAN, INITS]),
  );
  expect(thread).toMatchObject({ title: 'Keeping totals', titleFrom: 'source', tags: ['scala'] });
  expect(textsOf(thread)).toEqual([QUESTION, SCAN, INITS]);
  expect(thread.origins.map(({ file }) => file)).toEqual(['a.txt', 'b.txt']);
});

test('marked boundaries beat wrong guesses', () => {
  const guessed = copy([runOn(QUESTION, SCAN), INITS], { boundary: 'inferred' });
  const thread = merged(guessed, copy([QUESTION, runOn(SCAN, INITS)]));
  expect(textsOf(thread)).toEqual([QUESTION, `${SCAN}\n${INITS}`]);
});

test('every answer of every copy is kept once', () => {
  const thread = merged(copy([QUESTION, SCAN, INITS]), copy([QUESTION, LAZY, SCAN, 'Use Spark.']));
  expect(textsOf(thread).sort()).toEqual([QUESTION, SCAN, INITS, LAZY, 'Use Spark.'].sort());
});

test('an extra answer in a copy without boundaries becomes a post', () => {
  const thread = merged(copy([QUESTION, SCAN]), copy([runOn(QUESTION, SCAN, LAZY)]));
  expect(textsOf(thread)).toEqual([QUESTION, SCAN, LAZY]);
  expect(thread.posts[2].boundary).toBe('inferred');
});

test('an edited answer is not doubled', () => {
  const thread = merged(copy([QUESTION, SCAN]), copy([QUESTION, SCAN.replace('returns', 'gives back')]));
  expect(textsOf(thread)).toEqual([QUESTION, SCAN.replace('returns', 'gives back')]);
});

test('a paragraph that only the lesser copy has stays in its post', () => {
  const edit = 'Edit: the first total should be zero.';
  const thread = merged(copy([QUESTION, SCAN, INITS]), copy([runOn(QUESTION, edit), SCAN]));
  expect(textsOf(thread)).toEqual([`${QUESTION}\n${edit}`, SCAN, INITS]);
});

test('a new answer is kept whole when it repeats the code of the question', () => {
  const code = ['var total = 0', 'for (score <- scores) {', 'total += score', 'println(total)', '}'];
  const question = runOn(QUESTION, fenced(...code));
  const answer = runOn('Your loop is fine as it is:', fenced(...code), 'Leave it alone.');
  const thread = merged(copy([question, SCAN, INITS, LAZY]), copy([question, answer]));
  expect(textsOf(thread)).toContain(textsOf(copy([answer]))[0]);
});

test('a new answer is kept whole when it shares code with an answer of the other copy', () => {
  const code = fenced('val totals = scores.scanLeft(0)((sum, score) => sum + score).drop(1)');
  const answer = runOn(LAZY, code, 'That is all there is to it.');
  const thread = merged(copy([QUESTION, runOn(SCAN, code), INITS]), copy([QUESTION, answer]));
  expect(textsOf(thread).sort()).toEqual(textsOf(copy([QUESTION, runOn(SCAN, code), INITS, answer])).sort());
});

test('two versions of a line of code are not mixed', () => {
  const version = (line) => runOn(SCAN, fenced('val scores = load()', line, 'draw(totals)'));
  const best = copy([QUESTION, version('val totals = scores.scanLeft(0)(_ + _)'), INITS]);
  expect(textsOf(merged(best, copy([QUESTION, version('lazy var t = go(xs)')])))).toEqual(textsOf(best));
});

test('a structured copy supplies its markup and credits, and the thread keeps its id', () => {
  const flattened = copy([runOn(QUESTION, `${SCAN}\n#tailrec def go(n: Int)`, LAZY)]);
  const structured = copy(
    [
      `Hello. ${QUESTION.replace('var', '`var`')}`,
      runOn(SCAN.replace('scanLeft', '[scanLeft](https://example.org)'), fenced('@tailrec def go(n: Int)')),
    ],
    { ...titled('Keeping totals'), credit },
  );
  const thread = merged(flattened, structured);
  expect(thread.id).toBe(merged(flattened).id);
  expect(thread.aliases).toEqual([merged(structured).id]);
  expect(thread.posts.slice(0, 2)).toEqual(structured.posts);
  expect(textsOf(thread).slice(2)).toEqual([LAZY]);
  expect(thread.posts[2].credit).toBeUndefined();
});

test('an answer from a second structured copy keeps its credit', () => {
  const other = copy([QUESTION, LAZY], { credit: (at) => credit(at * 7) });
  const thread = merged(copy([QUESTION, SCAN, INITS], { credit }), other);
  expect(thread.posts).toContainEqual(other.posts[1]);
});

const someCopies = fc.array(
  fc.record({
    subject: fc.nat(3),
    answers: fc.shuffledSubarray([1, 2, 3, 4]),
    shape: fc.constantFrom('source', 'inferred', 'run on'),
    title: fc.constantFrom(undefined, 'One title', 'Another title'),
  }),
  { minLength: 1, maxLength: 8 },
);
const postsOf = ({ subject, answers }) => [
  sentence(subject * 10, 50),
  ...answers.map((answer) => sentence(subject * 10 + answer)),
];
const build = (plan, file) =>
  copy(plan.shape === 'run on' ? [runOn(...postsOf(plan))] : postsOf(plan), {
    file,
    boundary: plan.shape,
    ...(plan.title && titled(plan.title)),
  });

inPartAndInFull((extent) => {
  const seeded = { seed: 7, numRuns: extent(30, 150) };

  test('neither the order of copies nor their file names matter', () => {
    const shuffled = someCopies.chain((plans) =>
      fc.tuple(fc.constant(plans), fc.shuffledSubarray(plans, { minLength: plans.length })),
    );
    const outcome = (plans, prefix) =>
      mergeRepeats(plans.map((plan, at) => build(plan, `${prefix}${at}`))).map((thread) => ({
        ...thread,
        origins: thread.origins.length,
      }));
    fc.assert(
      fc.property(shuffled, ([plans, others]) => {
        expect(outcome(others, 'b')).toEqual(outcome(plans, 'a'));
      }),
      seeded,
    );
  });

  test('merging loses no paragraph, and a thread holds none twice', () => {
    fc.assert(
      fc.property(someCopies, (plans) => {
        const threads = mergeRepeats(plans.map((plan) => build(plan, 'a.txt')));
        const paragraphs = threads.map((thread) => textsOf(thread).join('\n').split('\n'));
        expect(new Set(paragraphs.flat())).toEqual(new Set(plans.flatMap(postsOf)));
        for (const own of paragraphs) expect(own).toEqual([...new Set(own)]);
      }),
      seeded,
    );
  });
});
