import type { Excerpt, Problem } from './explanation.ts';
import type { Input } from './inputs.ts';

const CONTEXT = 36;

/** Where the range from `start` to `end` of an input's code lies in the pasted text. */
export function placeOf(text: string, input: Input, start: number, end: number): Required<Problem>['place'] {
  const linesBefore = input.code.slice(0, start).split('\n');
  const before = linesBefore.at(-1)!;
  const line = input.firstLine + linesBefore.length;
  const column = (input.margins[linesBefore.length - 1] ?? 0) + before.length + 1;
  const lineStart = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const [rest = ''] = input.code.slice(start).split('\n', 1);
  const width = Math.min(end - start, CONTEXT);
  const excerpt = clipped(before.trimStart(), rest.slice(0, width) || ' ', rest.slice(width));
  return { line, column, offset: lineStart + column - 1, excerpt };
}

const clipped = (before: string, marked: string, after: string): Excerpt => ({
  before: before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before,
  marked,
  after: after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after,
});
