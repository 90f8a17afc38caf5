import type { Span } from '../blocks.ts';

const BARE_URL = /\bhttps?:\/\/[^\s<>"“”`]+/g;
const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** The address as it is, if it is one on the web. Nothing else is ever linked. */
export const webAddress = (url = '') =>
  /^https?:\/\/[^\s/]/i.test(url) && URL.canParse(url) ? url : undefined;

export function findUrls(text: string): Span[] {
  if (!text.includes('://')) return [];
  return Array.from(text.matchAll(BARE_URL)).flatMap(({ 0: found, index: start }) => {
    const url = withoutPunctuation(found);
    return webAddress(url) ? [{ start, end: start + url.length }] : [];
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
