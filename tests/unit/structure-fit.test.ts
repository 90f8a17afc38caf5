import { expect, test } from 'vitest';
import { chooseStarts } from '../../scripts/ingest/restore/structure/boundaries/mark-boundaries.ts';
import { fitter } from '../../tools/eval/fit/fitter.ts';
import { minimise } from '../../tools/eval/fit/minimise.ts';
import { Model } from '../../scripts/ingest/restore/structure/crf/model.ts';
import { CODE_CHAIN, CODE_LABELS } from '../../scripts/ingest/restore/structure/code/code-chain.ts';

const sequence = (words) => ({
  kinds: words.map(() => 0),
  describe: (step, { line }) => line('word', words[step]),
});
const example = (file, prose, code) => ({
  file,
  weight: 10,
  sequence: sequence([prose, code, code, prose, prose]),
  labels: ['prose', 'code opens', 'code goes on', 'prose resumes', 'prose'],
});
const examples = [example('a', 'tea', 'jam'), example('b', 'jam', 'tea')];

function codeIn(words, files) {
  const weights = fitter(CODE_CHAIN, examples, { penalty: 1, fewestFiles: 1 })(new Set(files));
  const chances = new Model(CODE_CHAIN, weights).decode(sequence(words))(...CODE_LABELS);
  return words.filter((_, at) => chances[at] > 0.5);
}

test('a chain learns from the chosen files alone', () => {
  expect(codeIn(['tea', 'jam'], ['a'])).toEqual(['jam']);
  expect(codeIn(['tea', 'jam'], ['b'])).toEqual(['tea']);
});

test('a feature that is seen in too few files gets no weight', () => {
  expect(fitter(CODE_CHAIN, examples, { penalty: 1, fewestFiles: 2 })(new Set(['a'])).features).toEqual({});
});

test('the lowest point of a bowl is found', () => {
  const [x, y] = minimise(([x, y], gradient) => {
    gradient.set([2 * (x - 3), 20 * (y + 1)]);
    return 1 + (x - 3) ** 2 + 10 * (y + 1) ** 2;
  }, 2);
  expect([x, y]).toEqual([expect.closeTo(3, 1), expect.closeTo(-1, 1)]);
});

test('of two neighbouring boundaries only the likelier is taken, unless both are likely', () => {
  expect(chooseStarts([0.1, 0.4, 0.5, 0.1, 0.8, 0.7], 0.3, 1)).toEqual(new Set([2, 4, 5]));
});
