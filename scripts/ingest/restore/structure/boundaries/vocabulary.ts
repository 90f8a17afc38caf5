import type { Note } from '../crf/chain.ts';
import { Cohesion } from './cohesion.ts';
import type { Passage } from './passages.ts';

/** In passages: about a paragraph, a post and a thread. */
const WINDOWS = [2, 5, 12];

/** The share of terms met again within so many passages, drawn to zero when there are few terms. */
const shareWithin = (distances: number[], from: number, to: number) =>
  distances.filter((distance) => distance >= from && distance <= to).length / (distances.length + 2);

/** Returns a function that notes how the vocabulary changes at the gap above a passage. */
export function vocabularyOf(passages: Passage[]) {
  const cohesion = new Cohesion(passages);
  const back = cohesion.distances(-1);
  const ahead = cohesion.distances(1);
  const across = WINDOWS.map((size) =>
    passages.map((_, at) => cohesion.similarity(at - size, at, at, at + size)),
  );
  return (at: number, note: Note) => {
    for (const [n, size] of WINDOWS.entries()) {
      const similarities = across[n]!;
      const here = similarities[at]!;
      const around = similarities.slice(Math.max(at - 3, 1), at + 4);
      note('similarity across', size, 1.5 * Math.sqrt(here));
      note('rise to next gap', size, 3 * (Math.sqrt(similarities[at + 1] ?? here) - Math.sqrt(here)));
      note('rise to last gap', size, at > 1 ? 3 * (Math.sqrt(similarities[at - 1]!) - Math.sqrt(here)) : 0);
      if (here <= Math.min(...around)) note('least similar nearby', size, 0.5);
    }
    for (const [name, of] of [
      ['this', at],
      ['before', at - 1],
      ['next', at + 1],
    ] as const) {
      note('terms just seen', name, 1.5 * shareWithin(back[of] ?? [], 1, 2));
      note('terms seen earlier', name, 1.5 * shareWithin(back[of] ?? [], 3, 20));
      note('terms unseen', name, 1.5 * shareWithin(back[of] ?? [], 21, Infinity));
      note('terms soon again', name, 1.5 * shareWithin(ahead[of] ?? [], 1, 2));
      note('terms later again', name, 1.5 * shareWithin(ahead[of] ?? [], 3, 20));
    }
    note('like the opening', 'this', 1.5 * cohesion.similarity(0, Math.min(at, 3), at, at + 1));
  };
}
