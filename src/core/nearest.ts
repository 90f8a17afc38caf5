// What was meant by a mistyped word or name: for search, links, config keys and slugs.

/** Insertions, deletions, changes and swaps of neighbours that turn `a` into `b`; Infinity if above `limit`. */
export function editDistance(a: string, b: string, limit: number): number {
  const surplus = Math.abs(a.length - b.length);
  if (surplus > limit) return Infinity;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (!a[at] || !b[at]) return surplus;
  if (limit === 0) return Infinity;
  const after = (inA: number, inB: number) =>
    1 + editDistance(a.slice(at + inA), b.slice(at + inB), limit - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

/** The candidates that are fewest edits from `lowerCase`, whatever their own case, and at most `limit` from it. */
export function nearestWithin(limit: number, lowerCase: string, candidates: string[]): string[] {
  const distances = candidates.map((other) => editDistance(lowerCase, other.toLowerCase(), limit));
  const least = Math.min(limit, ...distances);
  return candidates.filter((_, at) => distances[at] === least);
}

/** The work triples with each edit that is allowed. */
const MOST_EDITS = 5;
/** Fewer characters than this begin too many names. */
const SHORTEST_PREFIX = 4;

/** The name that `written` may be a typo for, or the start of. One that differs in over a third is unrelated. */
export function nearestName(written: string, names: string[]): string | undefined {
  const text = written.toLowerCase();
  const limit = Math.min(Math.max(1, Math.floor(text.length / 3)), MOST_EDITS);
  const [typo] = nearestWithin(limit, text, names);
  return typo ?? (text.length < SHORTEST_PREFIX ? undefined : names.find((name) => name.startsWith(text)));
}
