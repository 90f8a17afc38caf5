import type { ConceptScore } from './score-concepts.ts';

/** Below this, even the best concept was only mentioned in passing. */
const MIN_BEST_SCORE = 1.5;
/** A further concept needs evidence of its own... */
const MIN_SCORE = 3;
/** ...and a fair share of the best one's, since a long thread mentions everything. */
const MIN_SHARE_OF_BEST = 0.35;
/** More tags than this no longer say what a thread is about. */
const MAX_CONCEPTS = 4;

/** The concepts that a thread is about, from scores ordered best first. */
export function chooseConcepts([best, ...others]: readonly ConceptScore[]): string[] {
  if (!best || best.score < MIN_BEST_SCORE) return [];
  const bar = Math.max(MIN_SCORE, best.score * MIN_SHARE_OF_BEST);
  return [best, ...others.filter(({ score }) => score >= bar)].slice(0, MAX_CONCEPTS).map(({ slug }) => slug);
}
