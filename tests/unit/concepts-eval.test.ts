import { describe, expect, test } from 'vitest';
import { scoreTags, tagHeldOut } from '../../tools/eval/concepts.ts';
import { FEATURES } from '../../scripts/ingest/tag/candidates.ts';

const candidate = (slug, place) => ({
  slug,
  features: { ...Object.fromEntries(FEATURES.map((name) => [name, 0])), bias: 1, [place]: 2 },
});
const candidates = [candidate('folds', 'heading'), candidate('lists', 'answerCode')];
const labelled = (file, slug) => Array(10).fill({ file, candidates, core: [slug], fair: [] });

describe('scoring concepts', () => {
  test('counts a fair concept neither for nor against', () => {
    const scores = scoreTags([{ tags: ['a', 'fair', 'x', 'y'], core: ['a', 'b'], fair: ['fair', 'unused'] }]);
    expect(scores).toEqual({ hit: 1, missed: 1, spurious: 2, precision: 0.333, recall: 0.5, f1: 0.4 });
  });

  test('tags a file by what the other files teach, never by its own labels', () => {
    const f1 = (second) => scoreTags(tagHeldOut([...labelled('a', 'folds'), ...labelled('b', second)])).f1;
    expect(f1('folds')).toBe(1);
    expect(f1('lists')).toBe(0);
  });
});
