import { distance } from 'fastest-levenshtein';
import type { Part, Place } from './places.ts';

/** Longer text says no more about what was meant. */
const COMPARED = 200;
/** Two random ids agree about this well, so anything less is no slip of the pen. */
const CHANCE = 0.45;

/** From 0 to 1, where 1 is the same. */
const likeness = (a: string, b: string) => 1 - distance(a, b) / Math.max(1, a.length, b.length);
const nameIn = (path: string) => path.split('/').findLast(Boolean) ?? '';
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

function best<T>(candidates: T[], score: (candidate: T) => number): T | undefined {
  const scored = candidates.map((candidate) => ({ candidate, score: score(candidate) }));
  return scored.reduce((top, next) => (next.score > top.score ? next : top), scored[0]!)?.candidate;
}

/** The place whose address is most like `path`, or whose title is most like `words`. */
export function nearestPlace(places: Place[], path: string, words: string): Place | undefined {
  const asked = path.slice(0, COMPARED).toLowerCase();
  const phrase = words.slice(0, COMPARED).toLowerCase();
  const askedWords = wordsOf(phrase);
  return best(places, (place) => {
    const title = place.title.toLowerCase();
    const titleWords = new Set(wordsOf(title));
    const shared = askedWords.filter((word) => titleWords.has(word)).length / Math.max(1, askedWords.length);
    const byName = likeness(nameIn(asked), nameIn(place.path));
    const byAddress = byName < CHANCE ? byName / 2 : byName;
    // The whole path settles ties, as between /concepts/lists/ and /lists/.
    return Math.max(byAddress, likeness(phrase, title), 0.8 * shared) + 0.1 * likeness(asked, place.path);
  });
}

export function nearestPart(parts: Part[], anchor: string): Part | undefined {
  const asked = anchor.slice(0, COMPARED).toLowerCase();
  return best(parts, (part) =>
    Math.max(likeness(asked, part.anchor), likeness(asked, part.name.toLowerCase())),
  );
}
