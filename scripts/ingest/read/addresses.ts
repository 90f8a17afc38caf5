import { webAddress } from '../../../src/core/addresses/web-address.ts';
import { cleanLine } from '../../lib/files/clean-text.ts';

/** An absolute web or mail address, or nothing. A relative one needs the address of the page that held it. */
export function safeAddress(written: string | undefined, base?: string): string | undefined {
  const url = written?.trim() ? URL.parse(written.replace(/^\s*\/\//, 'https://'), base) : null;
  return url && /^(?:https?|mailto):$/.test(url.protocol) ? url.href : undefined;
}

/** An absolute web address, in its standard spelling. */
export const normalWebAddress = (written: string | undefined) => safeAddress(webAddress(written));

export const hostOf = (url: string | undefined) => (url && URL.parse(url)?.host) || undefined;

/** `stackoverflow.com`, from that or from an address there. */
export function hostNamed(written: string): string | undefined {
  const host = hostOf(normalWebAddress(written.includes('://') ? written : `https://${written}`));
  return host && /^[a-z\d-]+(?:\.[a-z\d-]+)+(?::\d+)?$/.test(host) ? host : undefined;
}

export function unknownSiteNotice([first, ...others]: string[]): string {
  const files = others.length > 0 ? `${first} and ${others.length} more` : first;
  return `${files}: no site is named, so posts are credited without links. Name it with --source-site.`;
}

/** What editors put where the author wrote no description. */
const NO_DESCRIPTION = /^(?:enter image description here|alt text|image)$/i;

/** The words of the link that stands in an image's place. */
export function imageLabel(written: string | undefined): string {
  const description = cleanLine(written);
  return description && !NO_DESCRIPTION.test(description) ? `Image: ${description}` : 'Image';
}
