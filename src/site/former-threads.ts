// The site's forwards, grouped for the pages that act on them.
import { threadsWithIds } from './collections.ts';
import { routes } from '../core/routes.ts';
import { settings } from './settings.ts';
import { type Forwards, splitAddress } from '../core/addresses/forwards.ts';

const idOf = (address: string) => address.split('/')[2] ?? '';
const byThread = Map.groupBy(Object.entries(settings.forwards), ([address]) => idOf(address));

export const threadAt = (address: string) => threadsWithIds([idOf(address)])[0];

/** What became of a thread's former anchors, and of the thread itself if it is a former one. */
export const forwardsOfThread = (id: string): Forwards => Object.fromEntries(byThread.get(id) ?? []);

export const formerAnchors = (id: string) =>
  (byThread.get(id) ?? [])
    .map(([address, forward]) => ({
      anchor: splitAddress(address).anchor,
      to: 'to' in forward ? forward.to : undefined,
    }))
    .filter(({ anchor }) => anchor);

/** Each id that no thread has now, with the thread that it became or, if it was withdrawn, those to offer. */
export const formerThreads = [...byThread.keys()].flatMap((id) => {
  const forward = settings.forwards[routes.thread(id)];
  if (!forward) return [];
  if ('to' in forward) return { id, heir: threadAt(forward.to), related: [] };
  return { id, heir: undefined, related: threadsWithIds(forward.related ?? []) };
});
