// What a reader finds at an address: the one answer for reading lists, short names and `check-links`.
import { follow } from '../../../src/core/addresses/follow.ts';
import { joinAddress, splitAddress } from '../../../src/core/addresses/forwards.ts';
import {
  hasLines,
  isCodeAnchor,
  type LineRange,
  parseFragment,
  printFragment,
  snippetIn,
} from '../../../src/core/addresses/fragment.ts';
import { nearestName } from '../../../src/core/nearest.ts';
import { routes } from '../../../src/core/routes.ts';
import { nearestPage } from './nearest-page.ts';
import type { Page, Part, SiteOutline } from './outline.ts';

export interface Live {
  status: 'sound' | 'moved';
  /** Where the reader ends up, past forwards and short names. */
  address: string;
  page: Page;
  part?: Part;
  lines?: LineRange;
}

export interface Dead {
  status: 'dead';
  fault: 'no-page' | 'no-anchor' | 'no-lines' | 'withdrawn' | 'circle';
  /** Where the way ends. The page and the part are given if they exist. */
  address: string;
  page?: Page;
  part?: Part;
  /** A root address that works. A function, because finding it takes a pass over the site. */
  nearest(): string;
}

/** `asked` is a root address. `words` are what the teacher called it, and help to find what was meant. */
export function resolve(site: SiteOutline, asked: string, words = '', seen: string[] = []): Live | Dead {
  if (seen.includes(asked))
    return { status: 'dead', fault: 'circle', address: asked, nearest: () => routes.home };
  const goOn = (next: string) => resolve(site, next, words, [...seen, asked]);

  const [, query = ''] = /^[^?#]*(\?[^#]*)/.exec(asked) ?? [];
  const { status, address } = follow(asked.replace(query, ''), site.forwards);
  const { path, anchor } = splitAddress(address);
  const named = site.shortNames.get(path);
  if (named) {
    const end = goOn(named.includes('#') ? named : joinAddress(named, anchor));
    return end.status === 'moved' ? { ...end, status: 'sound' } : end;
  }

  const page = site.pages.get(path);
  function dead({ guess, ...fault }: Fault): Dead {
    // What is near in spelling may itself have moved, or lack the anchor.
    const mend = (near: string, end = goOn(near)) =>
      end.status === 'dead' ? end.nearest() : end.status === 'moved' ? end.address : near;
    return { status: 'dead', ...fault, address, page, nearest: () => mend(guess()) };
  }
  if (status === 'withdrawn')
    return dead({ fault: status, guess: () => (page ? path : standIn(site, path, words)) });
  if (!page)
    return dead({ fault: 'no-page', guess: () => joinAddress(nearestPage(site, path, words), anchor) });

  const found = findPart(page, anchor);
  if ('fault' in found) return dead(found);
  const { fragment, ...part } = found;
  return {
    status: status === 'moved' ? status : 'sound',
    address: joinAddress(path + query, fragment),
    page,
    ...part,
  };
}

type Fault = Pick<Dead, 'fault' | 'part'> & { guess(): string };

function findPart(
  page: Page,
  fragment: string,
): Fault | ({ fragment: string } & Pick<Live, 'part' | 'lines'>) {
  const isSnippet = page.path === routes.explain && snippetIn(`#${fragment}`) !== undefined;
  if (!fragment || isSnippet || !page.parts) return { fragment };

  const { anchor, lines } = parseFragment(fragment);
  const at = (anchor: string, lines?: LineRange) =>
    joinAddress(page.path, printFragment({ anchor, lines: isCodeAnchor(anchor) ? lines : undefined }));
  const parts = page.parts();
  const part = parts.find((candidate) => candidate.anchor === anchor);
  if (!part) return { fault: 'no-anchor', guess: () => at(nearestAnchor(anchor, parts), lines) };

  const length = part.lines ?? 0;
  if (!lines || hasLines(length, lines)) return { fragment: printFragment({ anchor, lines }), part, lines };
  const [first, last] = [Math.max(lines[0], 1), Math.min(lines[1], length)];
  return { fault: 'no-lines', part, guess: () => at(anchor, first <= last ? [first, last] : undefined) };
}

/** For a page that was withdrawn: the related thread in the same form, such as its embed, if there is one. */
function standIn(site: SiteOutline, path: string, words: string): string {
  const [, thread = '', form = ''] = /^(\/q\/[^/]+\/)(.*)/.exec(path) ?? [];
  const forward = site.forwards[thread];
  const [related] = (forward && 'related' in forward && forward.related) || [];
  return related ? routes.thread(related) + form : nearestPage(site, path, words);
}

/** By its anchor or by its name, so that `answer-3` finds `Answer 3`. Empty if none is near. */
function nearestAnchor(written: string, parts: Part[]): string {
  const anchors = new Map(parts.flatMap(({ anchor, name }) => [anchor, name].map((key) => [key, anchor])));
  return anchors.get(nearestName(written, [...anchors.keys()]) ?? '') ?? '';
}
