import type { Chain, Note, Sequence } from '../../../scripts/ingest/restore/structure/crf/chain.ts';

export interface Example {
  file: string;
  weight: number;
  sequence: Sequence;
  /** The right label of each step. */
  labels: string[];
}

export interface Feature {
  group: string;
  name: string;
  value: string;
  files: Set<string>;
}

/** An example in numbers. The features of group `g` at step `s` run from `starts[s * groups + g]` to the next start. */
export interface Encoded {
  file: string;
  weight: number;
  kinds: number[];
  labels: number[];
  starts: Int32Array;
  features: Int32Array;
  amounts: Float32Array;
}

/** Describes every example once, so that many fits can share the work. */
export function encode(chain: Chain, examples: Example[]): { features: Feature[]; examples: Encoded[] } {
  const features: Feature[] = [];
  const numbers = new Map<string, number>();
  const groups = Object.keys(chain.columns);
  const encoded = examples.map(({ file, weight, sequence, labels }) => {
    const noted = groups.map((): [number, number][] => []);
    const noteOf =
      (group: string, at: number): Note =>
      (name, value, amount = 1) => {
        const key = `${group}\n${name}\n${value}`;
        const number =
          numbers.get(key) ?? features.push({ group, name, value: String(value), files: new Set() }) - 1;
        numbers.set(key, number);
        features[number]!.files.add(file);
        noted[at]!.push([number, amount]);
      };
    const notes = Object.fromEntries(groups.map((group, at) => [group, noteOf(group, at)]));
    const all: [number, number][] = [];
    const starts = [0];
    for (const step of sequence.kinds.keys()) {
      sequence.describe(step, notes);
      for (const ofGroup of noted) starts.push(all.push(...ofGroup.splice(0)));
    }
    return {
      file,
      weight,
      kinds: sequence.kinds,
      labels: labels.map((label) => chain.labels.indexOf(label)),
      starts: Int32Array.from(starts),
      features: Int32Array.from(all.map(([number]) => number)),
      amounts: Float32Array.from(all.map(([, amount]) => amount)),
    };
  });
  return { features, examples: encoded };
}
