import type { Place } from './find-post.ts';
import type { Entry } from './ledger.ts';
import { phrasesOf } from './sketch.ts';

/** Up to this many new posts in a thread, a lost post is compared with each. */
const MOST_COMPARED = 100;
/** A phrase in more posts than this does not tell them apart. */
const MAX_POSTINGS = 4;

/** Of very many places, only the first few that share a post's text or one of its phrases, so that the work stays linear. */
export function shortlist(places: Place[]): (post: Entry) => Place[] {
  if (places.length <= MOST_COMPARED) return () => places;
  const postings = new Map<number | string | undefined, number[]>();
  for (const [at, { sum, phrases }] of places.entries())
    for (const key of [sum, ...phrases]) {
      const list = postings.get(key) ?? [];
      if (list.length < MAX_POSTINGS) postings.set(key, [...list, at]);
    }
  return (post) =>
    [...new Set([post.sum, ...phrasesOf(post)].flatMap((key) => postings.get(key) ?? []))]
      .sort((a, b) => a - b)
      .map((at) => places[at]!);
}
