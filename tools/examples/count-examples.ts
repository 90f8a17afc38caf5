import { type Example, isValidIn211 } from './find-examples.ts';

/** The rows of the table in docs/evaluation.md. */
export function countExamples(examples: Example[]): Record<string, number> {
  const count = (test: (example: Example) => unknown) => examples.filter(test).length;
  return {
    'All examples': examples.length,
    'Valid in 2.11': count(isValidIn211),
    'Need 2.13 or 3': count((example) => !isValidIn211(example) && !example.library),
    'Need a library': count(({ library }) => library),
  };
}
