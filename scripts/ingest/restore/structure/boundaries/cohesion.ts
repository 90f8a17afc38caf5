import type { Passage } from './passages.ts';

/** How each passage's vocabulary relates to that around it. All windows are bounded, so the cost is linear. */
export class Cohesion {
  readonly #terms: number[][];
  /** By term: rare ones say more. */
  readonly #weights: number[];
  readonly #left: Float64Array;
  readonly #right: Float64Array;

  constructor(passages: Passage[]) {
    const numbers = new Map<string, number>();
    const counts: number[] = [];
    this.#terms = passages.map(({ terms }) =>
      terms.map((term) => {
        const number = numbers.get(term) ?? counts.push(0) - 1;
        numbers.set(term, number);
        counts[number]!++;
        return number;
      }),
    );
    this.#weights = counts.map((count) => Math.log(1 + passages.length / count));
    this.#left = new Float64Array(counts.length);
    this.#right = new Float64Array(counts.length);
  }

  /** The cosine between the terms of two ranges of passages. Ends are exclusive and may lie outside the text. */
  similarity(leftFrom: number, leftTo: number, rightFrom: number, rightTo: number): number {
    const left = this.#gather(this.#left, leftFrom, leftTo);
    const right = this.#gather(this.#right, rightFrom, rightTo);
    let shared = 0;
    for (const term of left)
      shared += Math.sqrt(this.#left[term]! * this.#right[term]!) * this.#weights[term]! ** 2;
    const sizes = this.#drain(this.#left, left) * this.#drain(this.#right, right);
    return sizes ? shared / Math.sqrt(sizes) : 0;
  }

  /** For each passage, how far off each of its terms is next met, looking back (-1) or ahead (1). */
  distances(direction: 1 | -1): number[][] {
    const met = this.#weights.map(() => Infinity);
    const order = direction < 0 ? [...this.#terms.keys()] : [...this.#terms.keys()].reverse();
    const distances: number[][] = this.#terms.map(() => []);
    for (const at of order)
      for (const term of this.#terms[at]!) {
        distances[at]!.push(Math.abs(met[term]! - at));
        met[term] = at;
      }
    return distances;
  }

  #gather(counts: Float64Array, from: number, to: number): number[] {
    const found: number[] = [];
    for (let at = Math.max(from, 0); at < Math.min(to, this.#terms.length); at++)
      for (const term of this.#terms[at]!) if (counts[term]!++ === 0) found.push(term);
    return found;
  }

  #drain(counts: Float64Array, terms: number[]): number {
    let size = 0;
    for (const term of terms) {
      size += counts[term]! * this.#weights[term]! ** 2;
      counts[term] = 0;
    }
    return size;
  }
}

/** For each passage, how many passages back one of its keys was last seen; 0 if none was. */
export function echoes(passages: Passage[], keysOf: (passage: Passage) => string[]): number[] {
  const seen = new Map<string, number>();
  return passages.map((passage, at) => {
    const keys = keysOf(passage);
    const latest = keys.reduce((latest, key) => Math.max(latest, seen.get(key) ?? -1), -1);
    for (const key of keys) seen.set(key, at);
    return latest < 0 ? 0 : at - latest;
  });
}

/** In words. */
const RUN = 4;
const LEAST_SHARE = 0.7;
/** In passages. What lies further back belongs to another thread. */
const REACH = 100;

/** For each passage, whether it is prose that mostly repeats earlier prose word for word. */
export function quotations(passages: Passage[]): boolean[] {
  const lastSeen = new Map<string, number>();
  return passages.map(({ words }, step) => {
    const runs = words.slice(RUN - 1).map((_, at) => words.slice(at, at + RUN).join(' '));
    const repeated = runs.filter((run) => step - (lastSeen.get(run) ?? -Infinity) <= REACH).length;
    for (const run of runs) lastSeen.set(run, step);
    return repeated > LEAST_SHARE * runs.length;
  });
}
