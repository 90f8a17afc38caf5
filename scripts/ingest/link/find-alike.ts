import type { Thread } from '../../../src/core/model.ts';
import type { Neighbour } from './find-neighbours.ts';
import { threadVectors, type Vector } from './thread-vectors.ts';

const MOST_ALIKE = 3;
/** Set by reading the ranked pairs of the reference corpus: below it, most share only a subject. */
const LEAST_LIKENESS = 0.21;

/**
 * For each thread's id, the threads that ask nearly the same thing, nearest first. If one thread lists another,
 * that one lists it back. Only neighbours are compared, which keeps the cost linear.
 */
export function findAlike(
  threads: Thread[],
  neighbours: Neighbour[][],
  { questions, titles } = threadVectors(threads),
): Map<string, string[]> {
  const concepts = threads.map(conceptVector);
  const indexOf = new Map(threads.map(({ id }, index) => [id, index]));

  const pairs = neighbours.flatMap((near, a) =>
    near.flatMap(({ id, similarity }) => {
      const b = indexOf.get(id)!;
      const [one, other] = [threads[a]!, threads[b]!];
      if (one.kind === 'article' || other.kind === 'article') return [];
      const inConcepts = cosine(concepts[a]!, concepts[b]!);
      if (inConcepts === 0) return [];
      const inWords =
        (similarity + cosine(questions[a]!, questions[b]!) + cosine(titles[a]!, titles[b]!)) / 3;
      const likeness = inWords * inConcepts;
      return likeness >= LEAST_LIKENESS ? [{ one: one.id, other: id, likeness }] : [];
    }),
  );

  const alike = new Map(threads.map(({ id }): [string, string[]] => [id, []]));
  for (const { one, other } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    const [ones, others] = [alike.get(one)!, alike.get(other)!];
    if (ones.includes(other) || Math.max(ones.length, others.length) >= MOST_ALIKE) continue;
    ones.push(other);
    others.push(one);
  }
  return alike;
}

function conceptVector({ concepts }: Thread): Vector<string> {
  const weights = concepts.map((_, rank) => 1 / Math.sqrt(rank + 1));
  const length = Math.hypot(...weights);
  return { terms: concepts, weights: weights.map((weight) => weight / length) };
}

function cosine<Term>(a: Vector<Term>, b: Vector<Term>): number {
  return a.terms.reduce((sum, term, at) => {
    const place = b.terms.indexOf(term);
    return place < 0 ? sum : sum + a.weights[at]! * b.weights[place]!;
  }, 0);
}
