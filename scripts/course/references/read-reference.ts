import { decoded, reachOf } from '../../../src/core/addresses/page-address.ts';
import { routes } from '../../../src/core/routes.ts';
import type { SiteAddress } from '../config/site-address.ts';

export interface Reading {
  /** From the site's root, with both slashes. */
  path: string;
  query: string;
  anchor: string;
  /** True for a full URL that is neither under the site's address nor on this computer. */
  isElsewhere: boolean;
}

/** Where a path of ours starts, whatever base comes before it. */
const OUR_END =
  /\/(?:(?:q|concepts|symbols|errors|go|lists)\/[^/]+\/(?:handout\/)?|(?:concepts|symbols|errors|threads|lists|explain|search|offline|about)\/)$/;
const SCHEME = /^(?:https?|file):/i;

/** Takes apart what a teacher typed or pasted. Whether it exists is another matter. */
export function readReference(reference: string, site: SiteAddress): Reading {
  const written = reference.trim();
  const [, location = '', query = '', anchor = ''] = /^([^?#]*)(\?[^#]*)?#?([^]*)$/.exec(written) ?? [];
  const url = SCHEME.test(written) ? URL.parse(written) : null;
  const path = rootPath(url?.pathname ?? location, site.base, url !== null);
  return {
    path,
    // Elsewhere a query is a leftover, such as the place in another list.
    query: path === routes.search() || path === routes.explain ? query : '',
    anchor: path === routes.explain ? anchor : decoded(anchor),
    isElsewhere: url !== null && reachOf(url.href) !== 'computer' && !isUnder(url, site.address),
  };
}

function rootPath(location: string, base: string, isUrl: boolean): string {
  if (!isUrl && /^[^/.]+$/.test(location)) return routes.thread(location.toLowerCase());
  const listFile = isUrl ? undefined : /^(?:\.\/)?([^/]+)\.md$/.exec(location)?.[1];
  if (listFile) return routes.list(listFile.toLowerCase());
  const segments = location.split('/').filter((segment) => segment && segment !== 'index.html');
  const path = ['', ...segments, ''].join('/');
  const inBase = path.startsWith(base) ? path.slice(base.length - 1) : path;
  // A thread's embed and Markdown stand for the thread.
  const page = inBase.replace(/(\/q\/[^/]+\/)(?:embed|index\.md)\/$/, '$1');
  return OUR_END.exec(page)?.[0] ?? page;
}

function isUnder(url: URL, address?: string): boolean {
  const site = address === undefined ? undefined : new URL(address);
  return url.host === site?.host && `${url.pathname}/`.startsWith(site.pathname);
}
