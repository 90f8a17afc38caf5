import { routes } from '../routes.ts';

/** Who can open an address. */
export type Reach = 'anyone' | 'network' | 'computer';

const THIS_COMPUTER = /(?:^|\.)localhost$|^127(?:\.\d+){3}$|^0\.0\.0\.0$|^\[::1?\]$/;
/** Private and link-local ranges, mDNS names, and names with no dot. */
const THIS_NETWORK =
  /^(?:10\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+$|^\[f[cde]\w\w:|\.local$|^[^.:]+$/;

export function reachOf(address: string): Reach {
  const { protocol, hostname } = new URL(address);
  if (protocol === 'file:' || THIS_COMPUTER.test(hostname)) return 'computer';
  return THIS_NETWORK.test(hostname) ? 'network' : 'anyone';
}

/** The address to give out for the page open at `location`: its public one, if the build was told it. */
export function pageAddress(location: string, canonical?: string): string {
  const url = new URL(canonical ?? location);
  url.search = url.hash = '';
  return url.protocol === 'file:' ? url.href : url.href.replace(/(?<=\/)index\.html$/, '');
}

/** The embed view of the thread at `page`, or of one of its posts. Other pages have none. */
export function embedAddress(page: string, anchor?: string): string | undefined {
  const [, root, id, index = ''] = /^(.*)\/q\/([^/]+)\/(index\.html)?$/.exec(page) ?? [];
  if (!id) return undefined;
  const url = new URL(root + routes.embed(id, anchor));
  url.pathname += index;
  return url.href;
}

/** What a student types: `example.org/faq/q/k3f9x2ab/`, or `…/q/k3f9x2ab/` if the site's address is unknown. */
export const typable = (address: string, site?: string) =>
  site ? site.replace(/^https:\/\//, '') + address.slice(1) : `…${address}`;

/** Part of an address without its percent escapes, or as it stands if they are malformed. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
