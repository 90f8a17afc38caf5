// On a large site, a long query cannot look up all its terms. The commonest cost most and say least.
import type { Costs } from '../records.ts';
import type { Clause } from './parse.ts';

/** The clauses and keys that can be looked up within the allowance. It does not depend on what is already loaded. */
export function withinAllowance(clauses: Clause[], { allowance, usual, common }: Costs): Clause[] {
  const bytesOfCommon = new Map(common);
  const lookups = clauses.flatMap(({ keys, weight }) =>
    [...keys].map(([key, share]) => ({
      key,
      value: weight * share ** 2,
      bytes: bytesOfCommon.get(key) ?? usual,
    })),
  );
  const chosen = new Set<string>();
  let spent = 0;
  for (const { key, bytes } of lookups.sort((a, b) => b.value / b.bytes ** 0.5 - a.value / a.bytes ** 0.5)) {
    if (chosen.has(key) || (chosen.size > 0 && spent + bytes > allowance)) continue;
    chosen.add(key);
    spent += bytes;
  }
  return clauses
    .map((clause) => ({ ...clause, keys: new Map([...clause.keys].filter(([key]) => chosen.has(key))) }))
    .filter(({ keys }) => keys.size > 0);
}
