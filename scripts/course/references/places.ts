// Everything that a reference can name.
import type { RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { inlineText, toBlocks } from '../../../src/core/blocks.ts';
import { headingId } from '../../../src/core/addresses/fragment.ts';
import { parseMarkdown } from '../../../src/core/markdown/parse-markdown.ts';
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

export interface Place {
  path: string;
  kind: 'Thread' | 'Concept' | 'Symbol' | 'Error' | 'Reading list' | 'Page';
  title: string;
  /** Worked out only for the few places that are named with an anchor. */
  parts(): Part[];
}

export const plainPage = (path: string, title: string): Place => ({
  path,
  kind: 'Page',
  title,
  parts: () => [],
});

export function placesOf(threads: LinkedThread[], { concepts, symbols, errors }: Guides): Place[] {
  const guide = (kind: Place['kind'], path: string, title: string, body: string): Place => ({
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
    ...threads.map(threadPlace),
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

function threadPlace({ id, kind, title, posts }: LinkedThread): Place {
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
  const parts: Part[] = [];
  visit({ type: 'root' as const, children }, 'heading', (heading) => {
    const name = inlineText(heading);
    const anchor = headingId(name);
    if (anchor) parts.push({ anchor, name });
  });
  return parts;
}
