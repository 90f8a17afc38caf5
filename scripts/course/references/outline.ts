// Everything that a link can name, and how a build learns it from the model.
import type { RootContent } from 'mdast';
import type { Forwards } from '../../../src/core/addresses/forwards.ts';
import { inlineText, toBlocks } from '../../../src/core/blocks.ts';
import { headingId } from '../../../src/core/addresses/fragment.ts';
import { parseMarkdown } from '../../../src/core/markdown/parse-markdown.ts';
import { nodesOf } from '../../../src/core/markdown/trees.ts';
import type { LinkedThread } from '../../../src/core/model.ts';
import { routes } from '../../../src/core/routes.ts';
import { nameOfPost, nameOfSymbol } from '../../../src/core/wording.ts';
import type { Guides } from '../../../src/core/guides/guide-schemas.ts';

export interface Part {
  anchor: string;
  name: string;
  /** How many lines it has, if it is a code block. */
  lines?: number;
}

export interface Page {
  path: string;
  kind: 'Thread' | 'Concept' | 'Symbol' | 'Error' | 'Reading list' | 'Page';
  title: string;
  /** Worked out only for the few pages that are named with an anchor. A file that is not HTML takes any anchor. */
  parts?(): Part[];
}

/** Keys are root addresses, with no `index.html`. */
export interface SiteOutline {
  /** What was withdrawn is not among them, though its notice is built. */
  pages: Map<string, Page>;
  /** The root address that each leads to. */
  shortNames: Map<string, string>;
  forwards: Forwards;
}

export const plainPage = (path: string, title: string): Page => ({
  path,
  kind: 'Page',
  title,
  parts: () => [],
});

export function pagesOf(threads: LinkedThread[], { concepts, symbols, errors }: Guides): Page[] {
  const guide = (kind: Page['kind'], path: string, title: string, body: string): Page => ({
    path,
    kind,
    title,
    parts: () => headingsIn(parseMarkdown(body).children),
  });
  return [
    ...concepts.map(({ slug, title, body }) => guide('Concept', routes.concept(slug), title, body)),
    ...symbols.map((symbol) =>
      guide('Symbol', routes.symbol(symbol.slug), nameOfSymbol(symbol), symbol.body),
    ),
    ...errors.map(({ slug, title, body }) => guide('Error', routes.error(slug), title, body)),
    ...threads.map(threadPage),
    plainPage(routes.home, 'Home'),
    plainPage(routes.concepts, 'Concepts'),
    plainPage(routes.symbols, 'Symbols'),
    plainPage(routes.errors, 'Errors'),
    plainPage(routes.threads(), 'Threads'),
    plainPage(routes.lists, 'Reading lists'),
    plainPage(routes.explain, 'Explain'),
    plainPage(routes.search(), 'Search'),
    plainPage(routes.offline, 'Read offline'),
    plainPage(routes.about, 'About'),
  ];
}

function threadPage({ id, kind, title, posts }: LinkedThread): Page {
  const parts = () =>
    posts.flatMap(({ anchor, body }, index): Part[] => {
      const name = nameOfPost(kind, index);
      const blocks = toBlocks(body).flatMap((block) =>
        block.kind === 'code' && block.anchor
          ? [{ anchor: block.anchor, name: `${name}, code`, lines: block.text.split('\n').length }]
          : [],
      );
      return [{ anchor, name }, ...blocks];
    });
  return { path: routes.thread(id), kind: 'Thread', title, parts };
}

export function headingsIn(children: RootContent[]): Part[] {
  return nodesOf(children, 'heading').flatMap((heading) => {
    const name = inlineText(heading);
    const anchor = headingId(name);
    return anchor ? { anchor, name } : [];
  });
}
