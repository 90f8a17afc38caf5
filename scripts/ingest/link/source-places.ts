// Finds, for an address at a source, the thread and post that it is on this site.
import type { LinkedThread } from '../../../src/core/model.ts';
import { type SourceAddress, siteName } from '../shared/source-address.ts';

export type Linked = Omit<LinkedThread, 'notes'>;

export interface Place {
  thread: Linked;
  anchor?: string;
}

/** An export that does not name its site is still all from one site. */
const scopesOf = ({ source, origins }: Linked) =>
  source?.site ? [siteName(source.site)] : origins.map(({ file }) => `/${file}`);

export function indexPlaces(threads: Linked[]) {
  const places = new Map<string, Place>();
  for (const thread of threads) {
    const { id, platform } = thread.source ?? {};
    for (const scope of id ? scopesOf(thread) : []) {
      places.set(`${scope} ${id} `, { thread });
      for (const [at, { sourceId, anchor }] of thread.posts.entries()) {
        const post = sourceId ?? (at === 0 ? id : undefined);
        if (!post) continue;
        const place = at === 0 ? { thread } : { thread, anchor };
        places.set(`${scope} ${id} ${post}`, place);
        if (platform !== 'discourse') places.set(`${scope}  ${post}`, place);
      }
    }
  }

  /** A post that is not here has no place, even if its thread has: the link still leads to it at the source. */
  function find({ site, id = '', post = '' }: SourceAddress): Place | undefined {
    // Stack Exchange numbers questions and answers alike, and takes either number in any form.
    return places.get(`${site} ${id} ${post}`) ?? places.get(`${site}  ${post || id}`);
  }
  const findBeside = (thread: Linked, id: string) =>
    scopesOf(thread)
      .map((site) => find({ site, id }))
      .find(Boolean);
  return { find, findBeside };
}
