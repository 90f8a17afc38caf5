// The references in reading lists and short names, and what a build says of a faulty one.
import { joinAddress } from '../../../src/core/addresses/forwards.ts';
import { routes } from '../../../src/core/routes.ts';
import { count } from '../../../src/core/wording.ts';
import type { SiteAddress } from '../config/site-address.ts';
import { nearestPage } from './nearest-page.ts';
import type { Page, SiteOutline } from './outline.ts';
import { readReference } from './read-reference.ts';
import { type Dead, type Live, resolve } from './resolve.ts';

export interface Target extends Pick<Page, 'kind' | 'title'> {
  /** A current root address. */
  address: string;
  /** What its anchor names. */
  part?: string;
}

export interface Miss {
  /** True if it is a link to another site, and so no fault among the notes. */
  isElsewhere?: boolean;
  /** The cause and the nearest match. A function, because that takes a pass over the site. */
  explain(): string;
}

/** `words` are what the teacher called it, and help to find what was meant. */
export type Resolve = (reference: string, words?: string) => Target | Miss;

export interface Known extends Pick<SiteOutline, 'forwards'> {
  pages: Page[];
  /** Each name's reference, as the teacher wrote it. */
  shortNames: Record<string, string>;
  site: SiteAddress;
}

export function createResolver({ pages, forwards, shortNames, site }: Known): Resolve {
  const outline: SiteOutline = {
    pages: new Map(pages.map((page) => [page.path, page])),
    shortNames: new Map(),
    forwards,
  };
  for (const [name, reference] of Object.entries(shortNames)) {
    const { address } = read(reference);
    if (address) outline.shortNames.set(routes.shortName(name), address);
  }

  /** There is no address if it is another site's. Only a thread's id proves that one on another host is ours. */
  function read(reference: string): { path: string; address?: string } {
    const { path, query, anchor, isElsewhere } = readReference(reference, site);
    const kind = outline.pages.get(path)?.kind;
    const isOurs = !isElsewhere || kind === 'Thread' || path in forwards || (kind && !site.address);
    return isOurs ? { path, address: joinAddress(path + query, anchor) } : { path };
  }

  function offer(address: string): string {
    const end = resolve(outline, address);
    return end.status === 'dead' ? '' : ` The nearest is ${address} (${nameOfPart(end) ?? end.page.title}).`;
  }

  return (reference, words = reference) => {
    const { path, address } = read(reference);
    if (!address) {
      const cause = `"${reference}" is not on this site${site.address ? `, ${site.address}` : ''}.`;
      return { isElsewhere: true, explain: () => cause + offer(nearestPage(outline, path, words)) };
    }
    const end = resolve(outline, address, words);
    if (end.status !== 'dead')
      return { address: end.address, kind: end.page.kind, title: end.page.title, part: nameOfPart(end) };
    const cause = `"${outline.shortNames.has(path) ? end.address : reference}" ${causeOf(end)}.`;
    return { explain: () => cause + (end.fault === 'circle' ? '' : offer(end.nearest())) };
  };
}

function nameOfPart({ part, lines }: Live): string | undefined {
  if (!lines) return part?.name;
  return `${part?.name} ${lines[0] === lines[1] ? `line ${lines[0]}` : `lines ${lines.join('–')}`}`;
}

const causeOf = ({ fault, page, part }: Dead) =>
  ({
    'no-page': 'is not on this site',
    'no-anchor': `names no part of "${page?.title}"`,
    'no-lines': `is outside a block of ${count(part?.lines ?? 0, 'line')}`,
    withdrawn: 'was withdrawn',
    circle: 'leads round in a circle of short names',
  })[fault];
