import { withoutPunctuation } from '../../../../src/core/addresses/web-address.ts';

export interface WrittenLink {
  url: string;
  /** Where it stands in the text that was searched. */
  offset: number;
}

/** A `{name}` is taken along, so that a template is not mistaken for a shorter address. */
const BARE_URL = /\bhttps?:\/\/(?:[^\s<>"'“”‘’`\\{}]|\{[^\s{}]*\})+/gi;

/** Web addresses in running text. */
export function linksInText(text: string): WrittenLink[] {
  return [...text.matchAll(BARE_URL)].map(({ 0: url, index }) => ({
    url: withoutPunctuation(url),
    offset: index,
  }));
}
