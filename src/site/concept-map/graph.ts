import type { Area } from '../../core/guides/concept-schema.ts';

export interface MappedConcept {
  slug: string;
  title: string;
  area: Area;
  buildsOn: string[];
}

/** `to` builds on `from`. */
export interface Edge {
  from: string;
  to: string;
}

/** What builds on what, less each edge that a longer path implies and each that names no concept. */
export function essentialEdges(concepts: MappedConcept[]): Edge[] {
  const basesOf = new Map(concepts.map(({ slug, buildsOn }) => [slug, buildsOn]));
  return concepts.flatMap(({ slug, buildsOn }) => {
    const implied = new Set(buildsOn.flatMap((base) => basesOf.get(base) ?? []));
    // A set's iterator also visits what is added on the way.
    for (const base of implied) for (const deeper of basesOf.get(base) ?? []) implied.add(deeper);
    return [...new Set(buildsOn)]
      .filter((base) => basesOf.has(base) && !implied.has(base))
      .map((base) => ({ from: base, to: slug }));
  });
}
