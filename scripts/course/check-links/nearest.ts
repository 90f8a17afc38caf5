import { closest, distance } from 'fastest-levenshtein';
import { routes } from '../../../src/core/routes.ts';
import type { BuiltSite } from './built-site.ts';

/** No address of ours is this long, and the cost of comparing grows with the length. */
const LONGEST = 200;

/** The candidate that `written` may be a slip for. Ids are digests, so one that differs by much is unrelated. */
export function nearest(written: string, candidates: string[]): string | undefined {
  if (candidates.length === 0 || !written || written.length > LONGEST) return undefined;
  const text = written.toLowerCase();
  const best = closest(text, candidates);
  if (distance(text, best) <= Math.max(1, text.length / 3)) return best;
  return text.length < 4 ? undefined : candidates.find((candidate) => candidate.startsWith(text));
}

/** Mends a path from left to right. Where no name is near, the page above is the nearest. */
export function nearestPath(path: string, { paths }: BuiltSite): string {
  let [reached, lastPage] = [routes.home, routes.home];
  let below = [...paths];
  for (const name of path.split('/').filter(Boolean)) {
    const steps = new Set(below.map((other) => /^[^/]*\/?/.exec(other.slice(reached.length))![0]));
    const names = new Map([...steps].filter(Boolean).map((step) => [step.replace(/\/$/, ''), step]));
    const meant = nearest(name, [...names.keys()]);
    if (!meant) break;
    reached += names.get(meant);
    below = below.filter((other) => other.startsWith(reached));
    if (paths.has(reached)) lastPage = reached;
  }
  return reached === '/q/' ? routes.threads() : lastPage;
}
