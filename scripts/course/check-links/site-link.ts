import { joinAddress, splitAddress } from '../../../src/core/addresses/forwards.ts';
import { decoded } from '../../../src/core/addresses/page-address.ts';
import { addressOfFile } from '../../lib/site-files.ts';

/** The root address that `written` names on the site at `siteAddress`; undefined if it is another site's. */
export function rootAddressOf(written: string, siteAddress: string): string | undefined {
  const site = new URL(siteAddress);
  // `/cs210/faq/q/…` is surely ours. With no base, `/slides/` could be anybody's.
  const mayBeOurs = /^(?:https?:)?\/\//i.test(written) || (written.startsWith('/') && site.pathname !== '/');
  const url = mayBeOurs ? URL.parse(written, site) : null;
  if (url?.host !== site.host) return undefined;
  const [path, base] = [decoded(url.pathname), decoded(site.pathname)];
  if (!`${path}/`.startsWith(base)) return undefined;
  // Hosts add the slash that a folder's name lacks.
  const page = addressOfFile(`/${path.slice(base.length)}`).replace(/\/[^/.]+$/, '$&/');
  // What follows `:~:` is text for the browser to find.
  return joinAddress(page.replace(/[?#]/g, encodeURIComponent), decoded(url.hash.slice(1).split(':~:')[0]!));
}

/** The address to write in place of `written`. It keeps the query, which may name a search or a reading list. */
export function publicAddress(address: string, siteAddress: string, written: string): string {
  const { path, anchor } = splitAddress(address);
  return joinAddress(siteAddress + path.slice(1) + new URL(written, siteAddress).search, anchor);
}

/** `{id}`, `{{ id }}`, `$id` or `\id`: something is filled in later. A query may hold such signs as they are. */
export const isTemplate = (written: string) => /[{$\\]/.test(written.replace(/\?[^#]*/, ''));
