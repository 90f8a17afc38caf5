import type { Element, ElementContent } from 'hast';
import { toMdast } from 'hast-util-to-mdast';
import type { Root, RootContent } from 'mdast';
import { text } from '../../../../src/core/markdown/nodes.ts';
import { cleanText } from '../../../lib/files/clean-text.ts';
import { languageHints } from './code.ts';
import { handlersFor, settle } from './handlers.ts';
import { normalise, withoutGaps } from './normalise.ts';
import { parseHtml } from './parse-html.ts';

/** Rewrites a platform's own markup as ordinary HTML. It gives nothing for an ordinary element. */
export type Dialect = (element: Element, base: string | undefined) => ElementContent[] | undefined;

export interface HtmlOptions {
  /** The post's address. Without it, a relative link leaves only its words. */
  base?: string;
  dialect?: Dialect;
}

/**
 * A post's HTML as mdast with no `html` nodes. Code that states no language is left for `labelCode`.
 * Throws a `UserError`, which gives the cause alone, if it is past `HTML_LIMITS`.
 */
export function htmlToMdast(html: string, { base, dialect }: HtmlOptions = {}): RootContent[] {
  const hints = languageHints();
  const children = parseHtml(html, {
    comment: hints.note,
    rewrite: (element, ancestors) =>
      dialect?.(element, base) ?? normalise(element, ancestors, base).map(hints.apply),
  });
  const tree = toMdast(
    { type: 'root', children: withoutGaps(children) },
    {
      document: true,
      handlers: handlersFor(base),
      nodeHandlers: { text: (_, { value }) => text(cleanText(value)) },
    },
  );
  return settle((tree as Root).children);
}
