import type { Link } from 'mdast';
import type { Span } from '../../../../../src/core/blocks.ts';

const BARE_URL = /\bhttps?:\/\/[^\s<>"“”`]+/g;
const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

export const isWebAddress = (url: string) => /^https?:\/\/[^\s/]/i.test(url) && URL.canParse(url);

export const linkTo = (url: string): Link => ({
  type: 'link',
  url,
  children: [{ type: 'text', value: url }],
});

export function findUrls(text: string): Span[] {
  if (!text.includes('://')) return [];
  return Array.from(text.matchAll(BARE_URL)).flatMap(({ 0: found, index: start }) => {
    const url = withoutPunctuation(found);
    return isWebAddress(url) ? [{ start, end: start + url.length }] : [];
  });
}

/** `(see https://example.org/Fold_(function)).` keeps one closing bracket, and no full stop. */
export function withoutPunctuation(url: string): string {
  const open: string[] = [];
  let end = 0;
  for (let at = 0; at < url.length; at++) {
    const char = url.charAt(at);
    if ('([{'.includes(char)) open.push(char);
    else if (char in OPENER_OF && open.pop() !== OPENER_OF[char]) break;
    else if (!".,;:!?'’*".includes(char)) end = at + 1;
  }
  return url.slice(0, end);
}
