import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokensOf } from '../../scripts/ingest/dedupe/tokens.ts';
import { lettersOf, OPENING_LENGTH, openingOf } from '../../scripts/ingest/shared/fingerprint.ts';
import { heaviest } from '../../scripts/ingest/link/tally.ts';

const seeded = { seed: 1, numRuns: 200 };

test('the opening of a text is the start of all its letters, wherever reading stops', () => {
  const piece = fc.constantFrom('word', ' ', 'ΟΔΟΣ', "'", 'é', '\u0301', 'ﬁ', '𝒜', '12345678', '\n');
  const text = fc.array(piece, { maxLength: 400, size: 'max' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(text, (each) => openingOf(each) === lettersOf(each).slice(0, OPENING_LENGTH)),
    seeded,
  );
});

test('the heaviest keys are those that a stable sort puts first', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4)), fc.integer({ min: 1, max: 6 }), (weights, most) => {
      const keys = [...weights.keys()];
      const sorted = keys.toSorted((a, b) => weights[b] - weights[a]);
      expect(heaviest(keys, weights, most)).toEqual(sorted.slice(0, most));
    }),
    seeded,
  );
});

test('ASCII text gives the same tokens alone as beside other characters', () => {
  const ascii = fc.string({ unit: 'binary-ascii', maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(ascii, (text) => void expect(tokensOf(text)).toEqual(tokensOf(`${text}“`))),
    seeded,
  );
});
