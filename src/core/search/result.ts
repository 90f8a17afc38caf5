import { excerptOf, type Passage, type Segment, segmentsOf } from './excerpt.ts';
import { matchesIn, type Sought } from './matches.ts';
import type { GuideEntry, PageKind, PageRecord } from './records.ts';

export interface SearchResult {
  kind: PageKind;
  /** From the site's root, with the anchor of the matching answer. */
  url: string;
  title: Segment[];
  excerpt: Segment[];
  /** Which post the excerpt is from, such as `Answer 2`; missing for the opening one. */
  label?: string;
  /** Titles of a thread's concepts. */
  concepts: string[];
}

export function resultOf(
  page: PageRecord,
  passage: Passage,
  sought: Sought,
  guides: GuideEntry[],
): SearchResult {
  const { anchor, label } = passage.section;
  const title = { text: page.title, code: [] };
  const titleOf = (slug: string) =>
    guides.find((guide) => guide.kind === 'concept' && guide.slug === slug)?.title;
  return {
    kind: page.kind,
    url: anchor ? `${page.url}#${anchor}` : page.url,
    title: segmentsOf(title, matchesIn(title, sought), { start: 0, end: title.text.length }),
    excerpt: excerptOf(passage),
    label,
    concepts: page.kind === 'thread' ? page.concepts.flatMap((slug) => titleOf(slug) ?? []) : [],
  };
}
