import type { LinkingPage } from './backlinks.ts';
import { nodesOf } from '../../core/markdown/trees.ts';
import { routes } from '../../core/routes.ts';
import { listTree } from '../../core/lists/list-tree.ts';
import { itemAnchor, itemsOf, type ReadingList } from '../../core/lists/model.ts';
import { pageOf } from '../../core/lists/steps.ts';

/** A list as a source of backlinks. From an item, the link leads to its place in the list, where the next one is. */
export function linkingPages(list: ReadingList): LinkingPage[] {
  const text = `Reading list: ${list.title}`;
  const hrefs = new Map<string, string>();
  const add = (address: string, href: string) =>
    hrefs.has(pageOf(address)) || hrefs.set(pageOf(address), href);
  for (const { address, number } of itemsOf(list))
    add(address, `${routes.list(list.slug)}#${itemAnchor(number)}`);
  for (const { url } of nodesOf(listTree(list), 'link')) add(url, routes.list(list.slug));
  return [...hrefs].map(([target, href]) => ({ href, text, targets: [target] }));
}
