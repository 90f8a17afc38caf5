import type { Machine } from './chain.ts';

/** A machine in typed arrays, with the odds of each move. */
export interface Lattice {
  states: number;
  labels: number;
  moves: { from: Int32Array; to: Int32Array; label: Int32Array; odds: Float64Array }[];
  endOdds: Float64Array;
}

/** How often each move and each ending is expected to be used. Fitting needs it. */
export interface Usage {
  moves: Float64Array[];
  ends: Float64Array;
}

/** No label is ever wholly ruled out by its score, so some path always keeps a probability above zero. */
const LOWEST_SCORE = -60;

export function latticeOf(machine: Machine, weightOf: (transition: string) => number): Lattice {
  const oddsOf = (transitions: string[]) =>
    Math.exp(transitions.reduce((sum, transition) => sum + weightOf(transition), 0));
  return {
    states: machine.states,
    labels: machine.labels,
    moves: machine.moves.map((moves) => ({
      from: Int32Array.from(moves.map(({ from }) => from)),
      to: Int32Array.from(moves.map(({ to }) => to)),
      label: Int32Array.from(moves.map(({ label }) => label)),
      odds: Float64Array.from(moves.map(({ transitions }) => oddsOf(transitions))),
    })),
    endOdds: Float64Array.from(machine.ends.map(oddsOf)),
  };
}

/**
 * The forward-backward algorithm. `scores` and the resulting `probabilities` hold one row per step and one
 * column per label. `logTotal` is the logarithm of the odds of all paths together.
 */
export function posteriors(lattice: Lattice, kinds: number[], scores: Float64Array, usage?: Usage) {
  const { states, labels, moves, endOdds } = lattice;
  const steps = kinds.length;
  const labelOdds = new Float64Array(scores.length);
  const forward = new Float64Array((steps + 1) * states);
  const scales = new Float64Array(steps);
  let logTotal = 0;

  forward[0] = 1;
  for (let step = 0; step < steps; step++) {
    const { from, to, label, odds } = moves[kinds[step]!]!;
    const row = step * labels;
    const here = step * states;
    const next = here + states;
    let best = -Infinity;
    for (let l = row; l < row + labels; l++) best = Math.max(best, scores[l]!);
    for (let l = row; l < row + labels; l++)
      labelOdds[l] = Math.exp(Math.max(scores[l]! - best, LOWEST_SCORE));
    let sum = 0;
    for (let m = 0; m < odds.length; m++) {
      const flow = forward[here + from[m]!]! * odds[m]! * labelOdds[row + label[m]!]!;
      forward[next + to[m]!]! += flow;
      sum += flow;
    }
    for (let s = next; s < next + states; s++) forward[s]! /= sum;
    scales[step] = sum;
    logTotal += best + Math.log(sum);
  }

  const last = steps * states;
  const endSum = endOdds.reduce((sum, odds, s) => sum + odds * forward[last + s]!, 0);
  let after = endOdds.map((odds) => odds / endSum);
  let before = new Float64Array(states);
  if (usage) for (let s = 0; s < states; s++) usage.ends[s]! += forward[last + s]! * after[s]!;

  const probabilities = new Float64Array(scores.length);
  for (let step = steps - 1; step >= 0; step--) {
    const { from, to, label, odds } = moves[kinds[step]!]!;
    const used = usage?.moves[kinds[step]!];
    const row = step * labels;
    const here = step * states;
    for (let l = row; l < row + labels; l++) labelOdds[l]! /= scales[step]!;
    before.fill(0);
    for (let m = 0; m < odds.length; m++) {
      const reached = forward[here + from[m]!]!;
      if (reached === 0) continue;
      const flow = odds[m]! * labelOdds[row + label[m]!]! * after[to[m]!]!;
      before[from[m]!]! += flow;
      probabilities[row + label[m]!]! += reached * flow;
      if (used) used[m]! += reached * flow;
    }
    [before, after] = [after, before];
  }
  return { probabilities, logTotal: logTotal + Math.log(endSum) };
}
