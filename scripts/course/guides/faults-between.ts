import type { Concept, Guide, Guides, SymbolGuide } from '../../../src/core/guides/guide-schemas.ts';
import { nearestName } from '../../../src/core/nearest.ts';

/** What the owner's guides name that does not exist, concepts that build on themselves, and symbols with two pages. */
export function faultsBetween({ concepts, symbols, errors, notes }: Guides): string[] {
  return [
    ...unknownSlugs(concepts, 'buildsOn', concepts, 'concept'),
    ...unknownSlugs(symbols, 'concepts', concepts, 'concept'),
    ...unknownSlugs(symbols, 'seeAlso', symbols, 'symbol'),
    ...unknownSlugs(errors, 'concepts', concepts, 'concept'),
    ...unknownSlugs(notes, 'unlessAbout', concepts, 'concept'),
    ...firstCycle(concepts),
    ...sharedSpellings(symbols),
  ];
}

function unknownSlugs<Key extends string>(
  guides: Guide<Record<NoInfer<Key>, string[]>>[],
  key: Key,
  targets: { slug: string }[],
  noun: string,
): string[] {
  const known = targets.map(({ slug }) => slug);
  return guides.flatMap((guide) =>
    guide[key]
      .filter((slug) => !known.includes(slug))
      .map((slug) => {
        const meant = nearestName(slug, known);
        return `${guide.file}: ${key}: there is no ${noun} "${slug}".${meant ? ` The nearest is "${meant}".` : ''}`;
      }),
  );
}

/** The shipped concepts have none, so any passes through one of the owner's. */
function firstCycle(concepts: Concept[]): string[] {
  const basesOf = new Map(concepts.map(({ slug, buildsOn }) => [slug, buildsOn]));
  for (const { slug, file } of concepts.filter(({ own }) => own)) {
    const wayTo = new Map([[slug, [slug]]]);
    // A map's iterator also visits what is added on the way.
    for (const [reached, way] of wayTo) {
      for (const base of basesOf.get(reached) ?? []) {
        if (base === slug) return [`${file}: buildsOn: makes a cycle: ${[...way, slug].join(' → ')}.`];
        if (!wayTo.has(base)) wayTo.set(base, [...way, base]);
      }
    }
  }
  return [];
}

function sharedSpellings(symbols: SymbolGuide[]): string[] {
  const spellings = ({ title, forms }: SymbolGuide) => [title, ...forms];
  return symbols
    .filter(({ own }) => own)
    .flatMap((symbol) =>
      spellings(symbol).flatMap((spelling) => {
        const rival = symbols.find((other) => other !== symbol && spellings(other).includes(spelling));
        return rival
          ? `${symbol.file}: ${spelling} already has a page. To replace it, name the file ${rival.slug}.md.`
          : [];
      }),
    );
}
