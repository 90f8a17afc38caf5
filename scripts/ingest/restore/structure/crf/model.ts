import type { Chain, Note, Sequence, Weights } from './chain.ts';
import { latticeOf, posteriors, type Lattice } from './lattice.ts';

type Value = Parameters<Note>[1];

/** Adds evidence that the weights do not know of, such as a blank line, to the score of a label. */
export type Adjust = (step: number, label: string) => number;

/** A chain with its fitted weights. */
export class Model {
  readonly #chain: Chain;
  readonly #lattice: Lattice;
  /** Group, feature, value: one score per label. */
  readonly #tables = new Map<string, Map<string, Map<Value, number[]>>>();

  constructor(chain: Chain, { transitions, features }: Weights) {
    this.#chain = chain;
    this.#lattice = latticeOf(chain.machine, (transition) => transitions[transition] ?? 0);
    for (const [group, columns] of Object.entries(chain.columns)) {
      const byLabel = (weights: number[]) =>
        chain.labels.map((label) =>
          weights.reduce((sum, weight, column) => sum + (columns[column]?.includes(label) ? weight : 0), 0),
        );
      const tables = Object.entries(features[group] ?? {}).map(([feature, values]) => {
        const rows = Object.entries(values).flatMap(([value, weights]) =>
          spellings(value).map((spelling) => [spelling, byLabel(weights)] as const),
        );
        return [feature, new Map(rows)] as const;
      });
      this.#tables.set(group, new Map(tables));
    }
  }

  /** The log-odds of each label at each step, from the features alone. */
  scores(sequence: Sequence): Float64Array {
    const labels = this.#chain.labels.length;
    const scores = new Float64Array(sequence.kinds.length * labels);
    const notes: Record<string, Note> = {};
    let step = 0;
    for (const [group, table] of this.#tables)
      notes[group] = (feature, value, amount = 1) => {
        const row = table.get(feature)?.get(value);
        if (row)
          for (let label = 0; label < labels; label++) scores[step * labels + label]! += amount * row[label]!;
      };
    for (; step < sequence.kinds.length; step++) sequence.describe(step, notes);
    return scores;
  }

  /** Returns a function that gives the probability, at each step, that its label is one of those asked for. */
  decode(sequence: Sequence, adjust?: Adjust): (...wanted: string[]) => number[] {
    const { labels } = this.#chain;
    const scores = this.scores(sequence);
    if (adjust)
      for (let at = 0; at < scores.length; at++)
        scores[at]! += adjust(Math.floor(at / labels.length), labels[at % labels.length]!);
    const { probabilities } = posteriors(this.#lattice, sequence.kinds, scores);
    return (...wanted) =>
      sequence.kinds.map((_, step) =>
        wanted.reduce((sum, label) => sum + probabilities[step * labels.length + labels.indexOf(label)]!, 0),
      );
  }
}

/** JSON keys are strings, but features also have numbers and truth values. */
function spellings(key: string): Value[] {
  if (key === 'true' || key === 'false') return [key, key === 'true'];
  return String(Number(key)) === key ? [key, Number(key)] : [key];
}
