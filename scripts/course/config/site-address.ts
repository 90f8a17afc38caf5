import { UserError } from '../../lib/errors.ts';

export interface SiteAddress {
  base: string;
  /** Origin and base together. */
  address?: string;
}

/** `--site https://example.org/faq/` implies `--base /faq/`; a `--base` that is given wins. */
export function resolveAddress({ site, base }: { site?: string; base?: string }): SiteAddress {
  const url = site === undefined ? undefined : URL.parse(site);
  if (url === null || (url && !/^https?:$/.test(url.protocol))) {
    throw new UserError(
      `The site address "${site}" is not a web address.`,
      'Write it like https://example.org/faq/.',
    );
  }
  const segments = (base ?? url?.pathname ?? '').split('/').filter(Boolean);
  if (!segments.every((segment) => /^[\w.~%-]+$/.test(segment) && !/^\.+$/.test(segment))) {
    throw new UserError(
      `The base "${base ?? url?.pathname}" is not a plain path.`,
      'Write it like /cs210/faq/.',
    );
  }
  const path = ['', ...segments, ''].join('/');
  return { base: path, address: url && url.origin + path };
}
