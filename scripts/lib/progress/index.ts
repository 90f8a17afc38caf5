// A long piece of work is a named step: shown on a terminal while it runs, and timed for --timings.
import { isWatched, showStatus } from './status-line.ts';
import { startTiming } from './timings.ts';

const REDRAW_MS = 80;

/** Steps may nest or overlap. The latest is the one shown. */
const running: { name: string }[] = [];
let drawnAt = 0;

/** Runs `work`, which may be synchronous or not. The name says what is going on: "Linking". */
export function step<T>(name: string, work: () => T): T {
  const entry = { name };
  const endTiming = startTiming(name);
  const end = () => {
    endTiming();
    running.splice(running.indexOf(entry), 1);
    showStatus(running.at(-1)?.name ?? '');
  };
  running.push(entry);
  showStatus(name);
  let result: T | undefined;
  try {
    result = work();
    return result instanceof Promise ? (result.finally(end) as T) : result;
  } finally {
    if (!(result instanceof Promise)) end();
  }
}

/** Says how far the current step has come. It is cheap enough to call for every item. */
export function progress(done: number, total?: number, unit = ''): void {
  const current = running.at(-1);
  if (!isWatched || !current || performance.now() - drawnAt < REDRAW_MS) return;
  drawnAt = performance.now();
  const amounts = [done, total].flatMap((amount) => amount?.toLocaleString('en') ?? []);
  showStatus(`${current.name} ${amounts.join(' of ')} ${unit}`.trimEnd());
}

/** `items.map`, with its progress shown. */
export const mapWithProgress = <Item, Result>(
  items: readonly Item[],
  change: (item: Item, index: number) => Result,
): Result[] =>
  items.map((item, index) => {
    progress(index, items.length);
    return change(item, index);
  });
