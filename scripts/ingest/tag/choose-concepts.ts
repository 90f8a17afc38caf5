import { type Candidate, FEATURES, type Features } from './candidates.ts';

/** Tagging above half of the F1 that can be reached is what maximises F1. */
const MIN_PROBABILITY = 0.4;
/** Every thread is about something, so its likeliest concept needs less. */
const MIN_BEST_PROBABILITY = 0.15;
/** More tags than this no longer say what a thread is about. */
const MAX_CONCEPTS = 5;

/** The probability that the thread is about the candidate: a logistic regression. */
export function probability(features: Features, weights: Features): number {
  return 1 / (1 + Math.exp(-FEATURES.reduce((sum, name) => sum + features[name] * weights[name], 0)));
}

/** The slugs of the concepts that a thread is about, likeliest first. */
export function chooseConcepts(candidates: readonly Candidate[], weights: Features): string[] {
  return candidates
    .map(({ slug, features }) => ({ slug, chance: probability(features, weights) }))
    .sort((a, b) => b.chance - a.chance || (a.slug < b.slug ? -1 : 1))
    .filter(({ chance }, rank) => chance >= (rank === 0 ? MIN_BEST_PROBABILITY : MIN_PROBABILITY))
    .slice(0, MAX_CONCEPTS)
    .map(({ slug }) => slug);
}
