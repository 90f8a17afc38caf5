import { cacheName } from '../../../core/offline/release.ts';
import { routes } from '../../../core/routes.ts';
import { element } from '../../shared/element.ts';
import { canSave, root } from './connection.ts';

const MOST_LISTED = 30;

/** Lists the pages that were read last, which are the ones that open with no network. */
export async function listVisitedPages(section: HTMLElement): Promise<void> {
  if (!canSave()) return;
  const cache = await caches.open(cacheName(root, 'visited'));
  const isWorthListing = (url: string) =>
    url.endsWith('/') && !url.includes(routes.offline, root.href.length - 1);
  const urls = (await cache.keys()).map(({ url }) => url).filter(isWorthListing);
  const items = urls.slice(-MOST_LISTED).map(async (url) => {
    const html = (await (await cache.match(url))?.text()) ?? '';
    const { title } = new DOMParser().parseFromString(html, 'text/html');
    return element('li', {}, element('a', { href: url }, title.replace(/ · [^·]*$/, '') || url));
  });
  section.querySelector('ul')?.replaceChildren(...(await Promise.all(items)).reverse());
  section.hidden = urls.length === 0;
}
