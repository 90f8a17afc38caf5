import { type LineRange, printFragment } from '../../core/addresses/fragment.ts';
import { embedAddress, pageAddress } from '../../core/addresses/page-address.ts';
import type { Link } from './snippets.ts';
import { type Target, textOf } from './targets.ts';

/** A relative canonical link says no more than the address bar, and on disk names a folder. */
export const thisPage = () =>
  pageAddress(
    location.href,
    document.querySelector<HTMLLinkElement>('link[rel=canonical][href^=http]')?.href,
  );

export function linkTo({ kind, anchor, detail }: Target, lines?: LineRange): Link {
  const page = thisPage();
  // A symbol's heading goes on to tell how it is said.
  const title = textOf(document.querySelector('h1:has(small) code') ?? document.querySelector('h1'));
  const part = lines ? nameOfLines(lines) : detail;
  return {
    url: anchor ? new URL(`#${printFragment({ anchor, lines })}`, page).href : page,
    text: part ? `${title} (${part})` : title,
    embedUrl: kind === 'page' || kind === 'post' ? embedAddress(page, anchor) : undefined,
  };
}

const nameOfLines = ([first, last]: LineRange) =>
  first === last ? `code, line ${first}` : `code, lines ${first}–${last}`;
