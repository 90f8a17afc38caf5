import { webAddress } from '../../core/addresses/web-address.ts';
import type { Credit } from '../../core/model.ts';

export interface CreditPart {
  text: string;
  href?: string;
}

const CREATIVE_COMMONS = /^CC[ -](BY(?:-NC)?(?:-SA|-ND)?)[ -](\d\.\d)$/i;

/** Where a licence's terms are, if its name leaves no doubt. */
export function licenceAddress(name = ''): string | undefined {
  const [, terms, version] = CREATIVE_COMMONS.exec(name) ?? [];
  if (terms) return `https://creativecommons.org/licenses/${terms.toLowerCase()}/${version}/`;
  if (/^CC0(?:[ -]1\.0)?$/i.test(name)) return 'https://creativecommons.org/publicdomain/zero/1.0/';
  return name === 'MIT' ? 'https://opensource.org/license/mit' : webAddress(name);
}

/** As much as is known of `By Kim · 2021-05-04 · Original · CC BY-SA 4.0`. The day is the source's own. */
export function creditParts({ author, authorUrl, date, url, licence }: Credit = {}): CreditPart[] {
  return [
    ...(author ? [{ text: `By ${author}`, href: webAddress(authorUrl) }] : []),
    ...(date ? [{ text: date.replace(/T.*/, '') }] : []),
    ...(webAddress(url) ? [{ text: 'Original', href: url }] : []),
    ...(licence ? [{ text: licence, href: licenceAddress(licence) }] : []),
  ];
}
