import type { LinkedPost, LinkedThread } from '../../../src/core/model.ts';
import { routes } from '../../../src/core/routes.ts';
import { type Entry, isLive } from './ledger.ts';
import { phrasesOf, shareOf } from './sketch.ts';

/** A post of the new site, into which a recorded post or block may have moved. */
export interface Place {
  thread: LinkedThread;
  post: LinkedPost;
  sum: string | undefined;
  phrases: Set<number>;
}

export const addressOf = ({ thread, post }: Place) => routes.thread(thread.id, post.anchor);

/** The share of a post's phrases that must be left. A terse post's are mostly code, which its neighbours repeat. */
const NEEDED = { inSuccessor: 0.3, terse: 0.55, elsewhere: 0.7, whole: 0.85 };
/** Fewer phrases than this may be a stock opening, or a quotation of the question. */
const LEAST_PART = 3;

/** Where a recorded post now starts. It may have been edited, cut in two, or joined to another. */
export function findPost(
  old: Entry,
  places: Place[],
  successor: LinkedThread | undefined,
): Place | undefined {
  const inSuccessor = places.filter(({ thread }) => thread === successor);
  const unchanged = inSuccessor.find(({ sum }) => sum === old.sum);
  if (unchanged) return unchanged;

  const phrases = phrasesOf(old);
  const shareIn = (some: Place[]) =>
    shareOf(phrases, { has: (hash) => some.some((at) => at.phrases.has(hash)) });
  // One that is long gone is sought in every later build, so it has more chances of a false match.
  const isElsewhere = !old.terse && shareIn(places) >= NEEDED[isLive(old) ? 'elsewhere' : 'whole'];
  if (!isElsewhere && shareIn(inSuccessor) < NEEDED[old.terse ? 'terse' : 'inSuccessor']) return undefined;

  const parts = (isElsewhere ? places : inSuccessor)
    .map((place) => ({
      place,
      share: shareOf(phrases, place.phrases),
      start: phrases.findIndex((hash) => place.phrases.has(hash)),
    }))
    .filter(({ share }) => share > 0)
    .sort(
      (a, b) =>
        b.share - a.share || Number(b.place.thread === successor) - Number(a.place.thread === successor),
    );
  const [main] = parts;
  if (!main || main.share >= NEEDED.whole) return main?.place;
  // A post that was cut starts in the part that holds what comes before its main part.
  const opening = phrases.slice(0, main.start);
  const first = parts.find(
    ({ place, start }) =>
      start === 0 && opening.filter((hash) => place.phrases.has(hash)).length >= LEAST_PART,
  );
  return (first ?? main).place;
}
