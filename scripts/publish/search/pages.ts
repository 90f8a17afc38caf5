// The model → the pages that search knows. A new kind of guide is one more entry in `guidePages`.
import type { Nodes } from 'mdast';
import { toBlocks } from '../../../src/core/blocks.ts';
import { parseMarkdown } from '../../../src/core/markdown/parse-markdown.ts';
import type { LinkedThread } from '../../../src/core/model.ts';
import { routes } from '../../../src/core/routes.ts';
import type { PageKind, PageRecord, Section } from '../../../src/core/search/records.ts';
import { nameOfPost, nameOfSymbol } from '../../../src/core/wording.ts';
import type { Guide, Guides } from '../../../src/core/guides/guide-schemas.ts';

export interface SearchPage {
  url: string;
  /** Made when needed, so that the site's text is never all in memory twice. */
  record(): PageRecord;
  /** What the record is made from, if that is quicker to digest than the record is to make. */
  source?: unknown;
  /** For a guide: a query that is its title or one of these names puts it first. */
  guide?: { kind: PageKind; slug: string; title: string; names: string[] };
}

export function guidePages({ concepts, symbols, errors }: Guides): SearchPage[] {
  return [
    ...concepts.map((concept) =>
      guidePage('concept', concept, routes.concept(concept.slug), concept.synonyms, [concept.slug]),
    ),
    ...symbols.map((symbol) => {
      const { slug, forms, synonyms, concepts } = symbol;
      const page = guidePage('symbol', symbol, routes.symbol(slug), [...forms, ...synonyms], concepts);
      const title = nameOfSymbol(symbol);
      return { ...page, source: [page.source, title], record: () => ({ ...page.record(), title }) };
    }),
    ...errors.map((error) => {
      const names = new Set([...error.scala2, ...error.scala3, ...error.synonyms]);
      return guidePage('error', error, routes.error(error.slug), [...names], error.concepts);
    }),
  ];
}

export function threadPage({ id, kind, title, concepts, posts }: LinkedThread): SearchPage {
  const url = routes.thread(id);
  const sections = () =>
    posts.map(({ body, anchor, comments = [] }, at) => ({
      ...(at > 0 && { anchor, label: nameOfPost(kind, at) }),
      ...sectionOf([...body, ...comments.flatMap((comment) => comment.body)]),
    }));
  return { url, record: () => ({ kind: 'thread', url, title, concepts, sections: sections() }) };
}

/** `concepts` are those under which the concept filter lists the guide. */
export function guidePage(
  kind: PageKind,
  { slug, title, summary, body }: Guide<{ title: string; summary: string }>,
  url: string,
  names: string[],
  concepts: string[],
): SearchPage {
  const sections = () => [{ text: summary, code: [] }, sectionOf(parseMarkdown(body).children)];
  return {
    url,
    guide: { kind, slug, title, names },
    source: [kind, url, title, concepts, summary, body],
    record: () => ({ kind, url, title, concepts, sections: sections() }),
  };
}

function sectionOf(nodes: Nodes[]): Section {
  const section: Section = { text: '', code: [] };
  for (const { kind, text } of toBlocks(nodes)) {
    if (section.text) section.text += '\n';
    const start = section.text.length;
    section.text += text;
    if (kind === 'code') section.code.push({ start, end: section.text.length });
  }
  return section;
}
