// Fits concept tagging to labelled threads, and scores it.
import { FEATURES, type Features } from '../../scripts/ingest/tag/candidates.ts';
import { chooseConcepts, probability } from '../../scripts/ingest/tag/choose-concepts.ts';
import type { ConceptExample } from './concept-examples.ts';
import { minimise } from './fit/minimise.ts';

/** The pull of each weight towards zero (L2). The features overlap, and there are few labelled threads. */
const PENALTY = 0.3;

/** Each labelled file is tagged with weights fitted on the other files. */
export function tagHeldOut(examples: ConceptExample[]): (ConceptExample & { tags: string[] })[] {
  return [...Map.groupBy(examples, ({ file }) => file)].flatMap(([file, own]) => {
    const weights = fitWeights(examples.filter((example) => example.file !== file));
    return own.map((example) => ({ ...example, tags: chooseConcepts(example.candidates, weights) }));
  });
}

export function scoreTags(threads: { tags: string[]; core: string[]; fair: string[] }[]) {
  let [hit, missed, spurious] = [0, 0, 0];
  for (const { tags, core, fair } of threads) {
    hit += core.filter((slug) => tags.includes(slug)).length;
    missed += core.filter((slug) => !tags.includes(slug)).length;
    spurious += tags.filter((slug) => !core.includes(slug) && !fair.includes(slug)).length;
  }
  const share = (part: number, whole: number) => Number((part / whole || 0).toFixed(3));
  return {
    hit,
    missed,
    spurious,
    precision: share(hit, hit + spurious),
    recall: share(hit, hit + missed),
    f1: share(2 * hit, 2 * hit + missed + spurious),
  };
}

/** A fair concept is neither right nor wrong, so it is left out of the fit. */
export function fitWeights(examples: ConceptExample[]): Features {
  const cases = examples.flatMap(({ candidates, core, fair }) =>
    candidates
      .filter(({ slug }) => !fair.includes(slug))
      .map(({ slug, features }) => ({ features, right: core.includes(slug) })),
  );
  const named = (point: Float64Array) =>
    Object.fromEntries(FEATURES.map((name, at) => [name, point[at]])) as Features;
  const best = minimise((point, gradient) => {
    const weights = named(point);
    let loss = 0;
    for (const { features, right } of cases) {
      const chance = probability(features, weights);
      loss -= Math.log(right ? chance : 1 - chance);
      for (const [at, name] of FEATURES.entries()) gradient[at]! += (chance - Number(right)) * features[name];
    }
    for (const [at, name] of FEATURES.entries()) {
      if (name === 'bias') continue;
      loss += (PENALTY * weights[name] ** 2) / 2;
      gradient[at]! += PENALTY * weights[name];
    }
    return loss;
  }, FEATURES.length);
  return named(best.map((weight) => Math.round(weight * 100) / 100));
}
