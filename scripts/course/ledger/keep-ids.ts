// An id comes from a question's opening, which two threads can share. The ledger knows which of them came first.
import { plainText } from '../../../src/core/blocks.ts';
import type { Thread } from '../../../src/core/model.ts';
import { type PhraseIndex, indexPhrases } from './phrase-index.ts';
import { digest, idsOfText } from '../../ingest/shared/fingerprint.ts';
import { isLive, type Recorded } from './ledger.ts';
import { claimOf } from './same-opening.ts';
import { sumOf } from './sketch.ts';

const SHORT_ID = 8;
/** Past this many pairs with one opening, only unchanged questions are looked for. */
const MOST_PAIRS = 2500;

export const openingOf = ({ id }: { id: string }) => id.slice(0, SHORT_ID);

/** Each published thread keeps its id while it keeps its opening, and no other thread ever gets that id. */
export function keepIds(threads: Thread[], recorded: Map<string, Recorded>): Thread[] {
  const published = Map.groupBy(
    recorded.values().filter(({ question }) => question),
    openingOf,
  );
  const groups = [...Map.groupBy(threads, openingOf)].map(([opening, now]) => ({
    now,
    before: published.get(opening) ?? [],
  }));
  const owners = new Map<Thread, string>();
  const taken = new Set<string>();
  const give = (thread: Thread, id: string) => {
    if (owners.has(thread) || taken.has(id)) return;
    owners.set(thread, id);
    taken.add(id);
  };

  for (const { now, before } of groups.filter(({ before }) => before.length > 0)) {
    const bySum = Map.groupBy(before, ({ question }) => question?.sum);
    for (const thread of now) {
      const same = bySum.get(sumOf(thread.posts[0]!)) ?? [];
      const own =
        same.find(({ id }) => id === thread.id) ?? same.find(({ entry }) => isLive(entry)) ?? same[0];
      // Failing a live entry, an older version's must wait: the thread may be an edit of one that is live.
      if (own && (isLive(own.entry) || before.length === 1)) give(thread, own.id);
    }
  }

  const open = groups
    .map(({ now, before }) => ({
      now: now.filter((thread) => !owners.has(thread)),
      before: before.filter(({ id }) => !taken.has(id)),
    }))
    .filter(({ now, before }) => now.length > 0 && now.length * before.length <= MOST_PAIRS);
  const strangers = threads.filter((thread) => !published.has(openingOf(thread)));
  const threadsWith = indexPhrases(
    open.flatMap(({ before }) => before),
    strangers,
    ({ posts }) => posts,
  );
  for (const { now, before } of open)
    for (const { thread, old } of rankedClaims(now, before, threadsWith)) give(thread, old.id);

  const isFree = (id: string) => !taken.has(id) && !recorded.get(id)?.question;
  for (const thread of threads) if (isFree(thread.id)) give(thread, thread.id);
  for (const thread of threads) if (!owners.has(thread)) give(thread, freeId(thread, isFree));
  return threads.map((thread) => ({ ...thread, id: owners.get(thread) ?? thread.id }));
}

function rankedClaims(now: Thread[], before: Recorded[], threadsWith: PhraseIndex<Thread>) {
  return before
    .flatMap((old) => now.map((thread) => ({ thread, old, claim: claimOf(thread, old, threadsWith) })))
    .filter(({ claim }) => claim > 0)
    .sort((a, b) => b.claim - a.claim || Number(isLive(b.old.entry)) - Number(isLive(a.old.entry)));
}

function freeId(thread: Thread, isFree: (id: string) => boolean): string {
  const longer = idsOfText(plainText(thread.posts[0]!.body)).map(
    (id) => openingOf(thread) + id.slice(SHORT_ID),
  );
  let id = longer.slice(1).find(isFree);
  for (let tie = 0; !id || !isFree(id); tie++) id = openingOf(thread) + digest(`${longer[2]}${tie}`, 4);
  return id;
}
