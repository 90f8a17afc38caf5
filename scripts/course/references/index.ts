// One resolver for reading lists and short names.
import { follow } from '../../../src/core/addresses/follow.ts';
import { type Forwards, joinAddress, splitAddress } from '../../../src/core/addresses/forwards.ts';
import { hasLines, parseFragment, printFragment, snippetIn } from '../../../src/core/addresses/fragment.ts';
import { routes } from '../../../src/core/routes.ts';
import { count } from '../../../src/core/wording.ts';
import type { SiteAddress } from '../config/site-address.ts';
import { nearestPart, nearestPlace } from './nearest.ts';
import { type Place, plainPage } from './places.ts';
import { readReference } from './read-reference.ts';

export interface Target {
  /** A current root address. */
  address: string;
  kind: Place['kind'];
  title: string;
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

export interface Known {
  places: Place[];
  forwards: Forwards;
  shortNames: Record<string, string>;
  site: SiteAddress;
}

export function createResolver({ places, forwards, shortNames, site }: Known): Resolve {
  const placeAt = new Map(places.map((place) => [place.path, place]));
  const named = new Map(Object.entries(shortNames).map(([name, to]) => [routes.shortName(name), to]));
  const suggestible = [...places, ...[...named.keys()].map((path) => plainPage(path, 'a short name'))];

  function resolve(reference: string, words = reference, namesSeen: string[] = []): Target | Miss {
    const miss = (cause: string, nearest: () => string | undefined = () => undefined): Miss => ({
      explain: () => [`"${reference}" ${cause}.`, nearest()].filter(Boolean).join(' The nearest is '),
    });
    const asked = readReference(reference, site);
    const { status, address } = follow(joinAddress(asked.path, asked.anchor), forwards);
    const { path, anchor } = splitAddress(address);
    const place = placeAt.get(path);
    // Only a thread's id proves that an address on another host is ours.
    if (asked.isElsewhere && place?.kind !== 'Thread' && status === 'current' && (site.address || !place))
      return {
        ...miss(`is not on this site${site.address ? `, ${site.address}` : ''}`, nearest),
        isElsewhere: true,
      };

    function nearest(): string | undefined {
      const forward = forwards[path];
      const [related] = forward && 'related' in forward ? (forward.related ?? []) : [];
      const found = placeAt.get(routes.thread(related ?? '')) ?? nearestPlace(suggestible, path, words);
      return found && `${found.path} (${found.title}).`;
    }

    const short = named.get(path);
    if (short !== undefined) {
      if (namesSeen.includes(path)) return miss('leads round in a circle of short names');
      return resolve(short.includes('#') ? short : joinAddress(short, anchor), short, [...namesSeen, path]);
    }
    if (!place) return miss(status === 'withdrawn' ? 'was withdrawn' : 'is not on this site', nearest);

    const { kind, title } = place;
    if (!anchor || (path === routes.explain && snippetIn(`#${anchor}`) !== undefined))
      return { address: joinAddress(path + asked.query, anchor), kind, title };
    const fragment = parseFragment(anchor);
    const part = place.parts().find((candidate) => candidate.anchor === fragment.anchor);
    if (!part) {
      return miss(status === 'withdrawn' ? 'was withdrawn' : `names no part of "${title}"`, () => {
        const found = nearestPart(place.parts(), anchor);
        return found ? `${joinAddress(path, found.anchor)} (${found.name}).` : `${path} (${title}).`;
      });
    }
    const { lines } = fragment;
    if (lines && !hasLines(part.lines ?? 0, lines))
      return miss(
        `is outside a block of ${count(part.lines ?? 0, 'line')}`,
        () => `${joinAddress(path, part.anchor)}.`,
      );
    const range = lines && (lines[0] === lines[1] ? ` line ${lines[0]}` : ` lines ${lines.join('–')}`);
    return {
      address: joinAddress(path, printFragment(fragment)),
      kind,
      title,
      part: part.name + (range ?? ''),
    };
  }
  return (reference, words) => resolve(reference, words);
}
