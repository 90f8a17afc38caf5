import type { Chain, Weights } from '../../../scripts/ingest/restore/structure/crf/chain.ts';
import { encode, type Example } from './encode.ts';
import { likelihood } from './likelihood.ts';
import { minimise } from './minimise.ts';

export interface Restraint {
  /** The strength of the pull of every weight towards zero (L2). */
  penalty: number;
  /** A feature seen in fewer files belongs to their subjects, not to threads in general. */
  fewestFiles: number;
}

/** A feature whose weights are all smaller changes no decision and only swells the file. */
const LEAST_WEIGHT = 0.03;
const round = (weight: number) => Math.round(weight * 100) / 100 || 0;

/** Returns a function that fits the chain to the examples from the chosen files. */
export function fitter(chain: Chain, all: Example[], { penalty, fewestFiles }: Restraint) {
  const { features, examples } = encode(chain, all);
  const { moves, ends } = chain.machine;
  const transitions = [
    ...new Set([...moves.flat().flatMap(({ transitions }) => transitions), ...ends.flat()]),
  ].sort();
  const widthOf = (group: string) => chain.columns[group]!.length;

  return (files: Set<string>): Weights => {
    let size = transitions.length;
    const offsets = Int32Array.from(features, (feature) => {
      if (feature.files.intersection(files).size < fewestFiles) return -1;
      size += widthOf(feature.group);
      return size - widthOf(feature.group);
    });
    const chosen = examples.filter(({ file }) => files.has(file));
    const loss = likelihood(chain, chosen, {
      transitions: new Map(transitions.map((name, at) => [name, at])),
      features: offsets,
    });
    const best = minimise((point, gradient) => {
      let value = loss(point, gradient);
      for (let at = 0; at < size; at++) {
        value += (penalty * point[at]! ** 2) / 2;
        gradient[at]! += penalty * point[at]!;
      }
      return value;
    }, size);

    const weights: Weights = {
      transitions: Object.fromEntries(transitions.map((name, at) => [name, round(best[at]!)])),
      features: {},
    };
    for (const [number, { group, name, value }] of features.entries()) {
      const offset = offsets[number]!;
      const own = offset < 0 ? [] : [...best.subarray(offset, offset + widthOf(group))];
      if (own.some((weight) => Math.abs(weight) >= LEAST_WEIGHT))
        ((weights.features[group] ??= {})[name] ??= {})[value] = own.map(round);
    }
    return weights;
  };
}
