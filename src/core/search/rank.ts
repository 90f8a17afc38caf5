// Pagefind requires every word, so each term is looked up alone and the scores are combined here.
import type { SearchIndex } from './open-index.ts';
import type { Clause } from './query/parse.ts';

/** How strongly a page that has all of the query is preferred to one that has much of a part. */
const COVERAGE_EFFECT = 0.75;

/** `scores` is by page id. `worth` is by index key: how much a match of it says, for choosing excerpts. */
export async function rank(index: SearchIndex, clauses: Clause[]) {
  const worth = new Map<string, number>();
  const totals = new Map<string, { score: number; covered: number }>();
  await Promise.all(clauses.flatMap(({ keys }) => [...keys.keys()].map(index.hits)));

  for (const { keys, weight } of clauses) {
    const best = new Map<string, number>();
    for (const [key, share] of keys) {
      const hits = await index.hits(key);
      if (hits.size) worth.set(key, weight * share * Math.log(1 + index.header.pageCount / hits.size));
      for (const [id, score] of hits) best.set(id, Math.max(best.get(id) ?? 0, share * score));
    }
    for (const [id, score] of best) {
      const total = totals.get(id) ?? { score: 0, covered: 0 };
      totals.set(id, { score: total.score + weight * score, covered: total.covered + weight });
    }
  }
  const scores = new Map<string, number>();
  for (const [id, { score, covered }] of totals) scores.set(id, score * covered ** COVERAGE_EFFECT);
  return { scores, worth };
}
