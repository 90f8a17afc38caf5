// Ways to divide cases between `npm test` and `npm run test:full`. A single test takes `{ tags: 'full' }`.
import { describe } from 'vitest';

/** Declares tests twice. They are given `extent(part, whole)`, which picks the cases or the number of runs. */
export function inPartAndInFull(declare) {
  describe('in part', () => declare((part) => part));
  describe('in full', { tags: 'full' }, () => declare((_, whole) => whole));
}

/** Declares tests for each case. Only those of the first run in `npm test`. */
export function forEachCase([first, ...others], declare) {
  describe(String(first), () => declare(first));
  for (const other of others) describe(String(other), { tags: 'full' }, () => declare(other));
}
