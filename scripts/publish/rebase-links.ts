import type { PageLink } from './scan-page.ts';

/** Replaces the leading slash of each root address in `html` with `root`, such as `../../` or `/faq/`. */
export function rebaseLinks(html: string, links: PageLink[], root: string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { url, offset, baseLength = 1 } of links) {
    if (!url.startsWith('/') || url.startsWith('//')) continue;
    pieces.push(html.slice(copied, offset), root);
    copied = offset + baseLength;
  }
  return pieces.join('') + html.slice(copied);
}

/** The way from a page, such as `/q/k3f9x2ab/index.html`, up to the root of its site. */
export const wayToRoot = (file: string) => '../'.repeat(file.split('/').length - 2) || './';
