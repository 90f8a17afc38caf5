import type { Chain } from '../../../scripts/ingest/restore/structure/crf/chain.ts';
import { latticeOf, posteriors, type Usage } from '../../../scripts/ingest/restore/structure/crf/lattice.ts';
import type { Encoded } from './encode.ts';
import type { Objective } from './minimise.ts';

/** Where each weight lies in the vector being fitted. A feature that is left out has the offset -1. */
export interface Offsets {
  transitions: Map<string, number>;
  features: Int32Array;
}

/** The negative log-likelihood of the examples' labels. */
export function likelihood(chain: Chain, examples: Encoded[], offsets: Offsets): Objective {
  const { machine } = chain;
  const groups = Object.values(chain.columns).map((columns) =>
    columns.map((labels) => labels.map((label) => chain.labels.indexOf(label))),
  );
  const noUsage = (): Usage => ({
    moves: machine.moves.map(({ length }) => new Float64Array(length)),
    ends: new Float64Array(machine.states),
  });

  function addHabits(target: Float64Array, usage: Usage, factor: number) {
    const add = (transitions: string[], used: number) => {
      for (const transition of transitions) target[offsets.transitions.get(transition)!]! += factor * used;
    };
    machine.moves.forEach((moves, kind) =>
      moves.forEach(({ transitions }, m) => add(transitions, usage.moves[kind]![m]!)),
    );
    machine.ends.forEach((transitions, state) => add(transitions, usage.ends[state]!));
  }

  function scoresOf({ kinds, starts, features, amounts }: Encoded, point: Float64Array): Float64Array {
    const scores = new Float64Array(kinds.length * machine.labels);
    for (let step = 0, cell = 0; step < kinds.length; step++)
      for (let group = 0; group < groups.length; group++, cell++)
        for (let column = 0; column < groups[group]!.length; column++) {
          let sum = 0;
          for (let at = starts[cell]!, end = starts[cell + 1]!; at < end; at++) {
            const offset = offsets.features[features[at]!]!;
            if (offset >= 0) sum += point[offset + column]! * amounts[at]!;
          }
          for (const label of groups[group]![column]!) scores[step * machine.labels + label]! += sum;
        }
    return scores;
  }

  function addErrors(
    { kinds, starts, features, amounts, weight }: Encoded,
    errors: Float64Array,
    gradient: Float64Array,
  ) {
    for (let step = 0, cell = 0; step < kinds.length; step++)
      for (let group = 0; group < groups.length; group++, cell++)
        for (let column = 0; column < groups[group]!.length; column++) {
          let error = 0;
          for (const label of groups[group]![column]!)
            error += weight * errors[step * machine.labels + label]!;
          if (error === 0) continue;
          for (let at = starts[cell]!, end = starts[cell + 1]!; at < end; at++) {
            const offset = offsets.features[features[at]!]!;
            if (offset >= 0) gradient[offset + column]! += error * amounts[at]!;
          }
        }
  }

  const rightUsage = noUsage();
  for (const { file, kinds, labels, weight } of examples) {
    let state = 0;
    for (const [step, kind] of kinds.entries()) {
      const m = machine.moves[kind]!.findIndex(({ from, label }) => from === state && label === labels[step]);
      if (m < 0) throw new Error(`${file}: "${chain.labels[labels[step]!]}" cannot stand at step ${step}`);
      rightUsage.moves[kind]![m]! += weight;
      state = machine.moves[kind]![m]!.to;
    }
    rightUsage.ends[state]! += weight;
  }

  return (point, gradient) => {
    const lattice = latticeOf(machine, (transition) => point[offsets.transitions.get(transition)!]!);
    addHabits(gradient, rightUsage, -1);
    let loss = gradient.reduce((sum, slope, at) => sum + slope * point[at]!, 0);
    for (const [weight, alike] of Map.groupBy(examples, ({ weight }) => weight)) {
      const usage = noUsage();
      for (const example of alike) {
        const scores = scoresOf(example, point);
        const { probabilities: errors, logTotal } = posteriors(lattice, example.kinds, scores, usage);
        loss += weight * logTotal;
        example.labels.forEach((label, step) => {
          loss -= weight * scores[step * machine.labels + label]!;
          errors[step * machine.labels + label]! -= 1;
        });
        addErrors(example, errors, gradient);
      }
      addHabits(gradient, usage, weight);
    }
    return loss;
  };
}
