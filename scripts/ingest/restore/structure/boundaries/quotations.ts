import type { Passage } from './passages.ts';

/** In words. */
const RUN = 4;
const LEAST_SHARE = 0.7;
/** In passages. What lies further back belongs to another thread. */
const REACH = 100;

/** For each passage, whether it is prose that mostly repeats earlier prose word for word. */
export function quotations(passages: Passage[]): boolean[] {
  const lastSeen = new Map<string, number>();
  return passages.map(({ words }, step) => {
    const runs = words.slice(RUN - 1).map((_, at) => words.slice(at, at + RUN).join(' '));
    const repeated = runs.filter((run) => step - (lastSeen.get(run) ?? -Infinity) <= REACH).length;
    for (const run of runs) lastSeen.set(run, step);
    return repeated > LEAST_SHARE * runs.length;
  });
}
