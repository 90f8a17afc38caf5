import type { Link } from 'mdast';
import { routes } from '../../../src/core/routes.ts';
import { nodesOf } from '../../../src/core/markdown/trees.ts';
import { parseSourceAddress, type SourceAddress } from '../shared/source-address.ts';
import { indexPlaces, type Linked } from './source-places.ts';

function sourceLinksIn({ posts }: Linked): [Link, SourceAddress][] {
  const links: [Link, SourceAddress][] = [];
  for (const { body } of posts.flatMap((post) => [post, ...(post.comments ?? [])]))
    for (const link of nodesOf(body, 'link')) {
      const address = parseSourceAddress(link.url);
      if (address) links.push([link, address]);
    }
  return links;
}

/** Where an author's link, or a closure as a duplicate, names a thread that is on this site, it leads there. */
export function linkSources(threads: Linked[]): Linked[] {
  if (!threads.some(({ source }) => source?.id)) return threads;
  const { find, findBeside } = indexPlaces(threads);

  return threads.map((original) => {
    if (!original.source?.duplicateOf && !sourceLinksIn(original).some(([, address]) => find(address)))
      return original;
    const thread = structuredClone(original);
    const targets: string[] = [];
    for (const target of thread.source?.duplicateOf ?? []) {
      const { id, title } = findBeside(thread, target.id)?.thread ?? {};
      if (!id || id === thread.id) continue;
      Object.assign(target, { thread: id, title });
      targets.push(id);
    }
    for (const [link, address] of sourceLinksIn(thread)) {
      const place = find(address);
      if (!place) continue;
      link.url = routes.thread(place.thread.id, place.anchor);
      if (place.thread !== original) targets.push(place.thread.id);
    }
    return {
      ...thread,
      mentions: [...new Set([...thread.mentions, ...targets.map((id) => routes.thread(id))])],
    };
  });
}
