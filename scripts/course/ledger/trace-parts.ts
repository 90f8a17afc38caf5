import type { LinkedPost, LinkedThread } from '../../../src/core/model.ts';
import { routes } from '../../../src/core/routes.ts';
import { findBlock } from './find-block.ts';
import { addressOf, findPost, type Place } from './find-post.ts';
import { type PhraseIndex, phrasesOfPosts } from './phrase-index.ts';
import { type Entry, isLive, type Recorded } from './ledger.ts';
import { shortlist } from './shortlist.ts';
import { phrasesOf } from './sketch.ts';
import type { Snapshot } from './snapshot.ts';

export interface Tracing {
  snapshot: Snapshot;
  threadsWith: PhraseIndex<LinkedThread>;
  /** The live address that an address leads to, as far as is known yet. */
  whereIs(address: string): string | undefined;
  /** Records where an address went, or with no `to`, that it is gone. */
  settle(address: string, to: string | undefined): void;
}

/** Settles each post and code block of a recorded thread that no longer has a place on the site. */
export function traceParts(old: Recorded, successor: LinkedThread | undefined, tracing: Tracing): void {
  const { snapshot, threadsWith, whereIs, settle } = tracing;
  const known = new Map<LinkedPost, Place>();
  const placeOf = (thread: LinkedThread, post: LinkedPost) => {
    const sum = snapshot.entries.get(routes.thread(thread.id, post.anchor))?.sum;
    if (!known.has(post)) known.set(post, { thread, post, sum, phrases: phrasesOfPosts([post]) });
    return known.get(post)!;
  };
  const wasThere = (entry: Entry) => isLive(entry) || !isLive(old.entry);
  const postSums = new Set(old.posts.filter(([, post]) => wasThere(post)).map(([, { sum }]) => sum));
  const blockLines = new Set(old.blocks.filter(([, block]) => wasThere(block)).map(([, { lines }]) => lines));

  const shortlists = new Map<string, ReturnType<typeof shortlist>>();
  function shortlistOf(thread: LinkedThread, isWhole: boolean) {
    const key = `${thread.id} ${isWhole}`;
    if (!shortlists.has(key)) {
      const posts = thread.posts.filter((post) => isWhole || snapshot.fresh.has(post));
      shortlists.set(key, shortlist(posts.map((post) => placeOf(thread, post))));
    }
    return shortlists.get(key)!;
  }

  /** A post that was there beside this one, and has not changed, is not this one, even if it quotes all of it. */
  function placesFor(post: Entry): Place[] {
    const threads = new Set([...(successor ? [successor] : []), ...threadsWith(phrasesOf(post))]);
    const isMergedInto = (thread: LinkedThread) =>
      thread === successor && successor.id !== old.id && isLive(post);
    return [...threads]
      .flatMap((thread) => shortlistOf(thread, isMergedInto(thread))(post))
      .filter(({ sum }) => sum === post.sum || !postSums.has(sum));
  }

  for (const [address, post] of old.posts) {
    if (whereIs(address)) continue;
    // A question with no successor was already sought, by the stricter test of a whole thread.
    const place = successor || post !== old.question ? findPost(post, placesFor(post), successor) : undefined;
    const fallback = successor && post === old.question ? routes.thread(successor.id, 'question') : undefined;
    settle(address, place ? addressOf(place) : fallback);
  }

  const posts = new Map(old.posts);
  for (const [address, block] of old.blocks) {
    if (whereIs(address)) continue;
    const parent = routes.thread(old.id, block.in);
    const [, id = '', anchor] = /^\/q\/(.+)\/#(.+)$/.exec(whereIs(parent) ?? '') ?? [];
    const thread = snapshot.threads.get(id);
    const post = thread?.posts.find((candidate) => candidate.anchor === anchor);
    // A block goes with its post: the same code under another answer is not what the link meant.
    if (!thread || !post) settle(address, undefined);
    else {
      const home = isLive(block) || snapshot.fresh.has(post) ? placeOf(thread, post) : undefined;
      settle(address, findBlock(block, home, placesFor(posts.get(parent) ?? {}), blockLines));
    }
  }
}
