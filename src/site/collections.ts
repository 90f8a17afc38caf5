// The collections, loaded once and indexed for the pages that look things up in them.
import { getCollection } from 'astro:content';

const byTitle = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true, numeric: true });

const dataOf = <Data>(entries: { data: Data }[]) => entries.map(({ data }) => data);

export const threads = dataOf(await getCollection('threads')).sort(
  (a, b) => byTitle.compare(a.title, b.title) || byTitle.compare(a.id, b.id),
);

export const concepts = dataOf(await getCollection('concepts')).sort((a, b) =>
  byTitle.compare(a.title, b.title),
);

export const symbols = dataOf(await getCollection('symbols')).sort((a, b) => byTitle.compare(a.slug, b.slug));
export const errors = dataOf(await getCollection('errors')).sort((a, b) => byTitle.compare(a.title, b.title));
export const notes = dataOf(await getCollection('notes')).sort((a, b) => byTitle.compare(a.slug, b.slug));

export type Thread = (typeof threads)[number];
export type Note = (typeof notes)[number];
export type Concept = (typeof concepts)[number];
export type SymbolGuide = (typeof symbols)[number];
export type ErrorGuide = (typeof errors)[number];

const threadById = new Map(threads.map((thread) => [thread.id, thread]));
const conceptBySlug = new Map(concepts.map((concept) => [concept.slug, concept]));

export const threadsWithIds = (ids: string[]) => ids.flatMap((id) => threadById.get(id) ?? []);
export const conceptsWithSlugs = (slugs: string[]) => slugs.flatMap((slug) => conceptBySlug.get(slug) ?? []);

const threadsByConcept = new Map(
  concepts.map(({ slug }) => [
    slug,
    threads
      .filter((thread) => thread.concepts.includes(slug))
      .sort((a, b) => a.concepts.indexOf(slug) - b.concepts.indexOf(slug)),
  ]),
);

/** Those that are mainly about the concept come first. */
export const threadsAbout = (slug: string) => threadsByConcept.get(slug) ?? [];

function threadsByGuide(kind: 'symbols' | 'errors') {
  const uses = threads.flatMap((thread) => thread[kind].map((shown) => ({ ...shown, thread })));
  const bySlug = Map.groupBy(
    uses.sort((a, b) => b.weight - a.weight),
    ({ slug }) => slug,
  );
  return (slug: string) => (bySlug.get(slug) ?? []).map(({ thread }) => thread);
}

/** Every thread that shows the symbol: those that ask about it first, those that only use it last. */
export const threadsWithSymbol = threadsByGuide('symbols');
/** Every thread that shows the error: those that ask about it first. */
export const threadsWithError = threadsByGuide('errors');
