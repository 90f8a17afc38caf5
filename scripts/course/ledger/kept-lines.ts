import { diff } from 'node:util';
import type { KeptLines } from '../../../src/core/addresses/forwards.ts';
import { BARE_LINE } from './sketch.ts';

/** Which lines of a block are which lines of its edited version, given each line's hash. */
export function keptLines(before: string[], after: string[]): KeptLines[] {
  const runs: KeptLines[] = [];
  let [was, now, removed, added] = [1, 1, 0, 0];

  function keep(count: number): void {
    const last = runs.at(-1);
    if (last && last[0] + last[2] === was && last[1] + last[2] === now) last[2] += count;
    else if (count > 0) runs.push([was, now, count]);
    was += count;
    now += count;
  }

  /** As many lines added as removed are the same lines, edited. */
  function passChange(): void {
    if (removed === added) keep(removed);
    else [was, now] = [was + removed, now + added];
    [removed, added] = [0, 0];
  }

  const steps = diff(before, after);
  if (before.length !== after.length && steps.every(([side, line]) => side !== 0 || line === BARE_LINE))
    return [];
  for (const [side] of steps) {
    if (side > 0) removed++;
    else if (side < 0) added++;
    else {
      passChange();
      keep(1);
    }
  }
  passChange();
  return runs;
}
