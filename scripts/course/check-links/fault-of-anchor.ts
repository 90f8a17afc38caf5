import { joinAddress } from '../../../src/core/addresses/forwards.ts';
import {
  hasLines,
  isCodeAnchor,
  parseFragment,
  printFragment,
  snippetIn,
} from '../../../src/core/addresses/fragment.ts';
import { routes } from '../../../src/core/routes.ts';
import { count } from '../../../src/core/wording.ts';
import type { BuiltSite } from './built-site.ts';
import { nearest } from './nearest.ts';

export interface Fault {
  cause: string;
  /** A root address that works. */
  nearest: string;
}

export const threadAt = (path: string, { threads }: BuiltSite) =>
  threads.get(/^\/q\/([^/]+)\//.exec(path)?.[1] ?? '');

/** What is wrong with a fragment on a page that exists, if anything. */
export function faultOfAnchor(path: string, fragment: string, site: BuiltSite): Fault | undefined {
  const page = site.pageAt(path);
  const isSnippet = path === routes.explain && snippetIn(`#${fragment}`) !== undefined;
  // Every browser knows `#top`.
  if (!page || !fragment || fragment === 'top' || isSnippet) return undefined;

  const { anchor, lines } = parseFragment(fragment);
  if (!page.ids.has(anchor)) {
    const meant = nearest(anchor, [...page.ids]) ?? '';
    const withLines = printFragment({ anchor: meant, lines: isCodeAnchor(meant) ? lines : undefined });
    return {
      cause: `the page has no #${anchor}`,
      nearest: faultOfAnchor(path, withLines, site)?.nearest ?? joinAddress(path, withLines),
    };
  }
  if (!lines) return undefined;
  const blocks = threadAt(path, site)?.posts.flatMap(({ code }) => code);
  const length = blocks?.find((block) => block.anchor === anchor)?.lines ?? 0;
  if (hasLines(length, lines)) return undefined;
  const [first, last] = [Math.max(lines[0], 1), Math.min(lines[1], length)];
  return {
    cause: `that code block has ${count(length, 'line')}`,
    nearest: joinAddress(path, printFragment({ anchor, lines: first <= last ? [first, last] : undefined })),
  };
}
