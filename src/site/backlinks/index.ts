import { concepts, errors, symbols, threads } from '../collections.ts';
import { linkingPages } from './linking-pages.ts';
import { routes } from '../../core/routes.ts';
import { settings } from '../settings.ts';
import { nameOfSymbol } from '../../core/wording.ts';
import { indexBacklinks } from './backlinks.ts';

const guidePage = (href: string, text: string, guide: { links: string[]; concepts?: string[] }) => ({
  href,
  text,
  targets: [...guide.links, ...(guide.concepts ?? []).map(routes.concept)],
});

/** The pages whose text links to an address: reading lists, guides, then threads. */
export const pagesMentioning = indexBacklinks([
  ...settings.lists.flatMap(linkingPages),
  ...concepts.map((guide) => guidePage(routes.concept(guide.slug), guide.title, guide)),
  ...symbols.map((guide) => guidePage(routes.symbol(guide.slug), nameOfSymbol(guide), guide)),
  ...errors.map((guide) => guidePage(routes.error(guide.slug), guide.title, guide)),
  ...threads.map(({ id, title, mentions }) => ({ href: routes.thread(id), text: title, targets: mentions })),
]);

/** The threads that list a thread's address as related. */
export const threadsRelating = indexBacklinks(
  threads.map(({ id, title, related }) => ({
    href: routes.thread(id),
    text: title,
    targets: related.map((other) => routes.thread(other)),
  })),
);
