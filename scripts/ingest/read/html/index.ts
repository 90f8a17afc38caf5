import { type ChildNode, isComment, isTag, isText } from 'domhandler';
import type { BlockContent } from 'mdast';
import { cleanText } from '../../../lib/files/clean-text.ts';
import { noteLanguageHint } from './code.ts';
import type { Conversion, Dialect } from './conversion.ts';
import { asBlocks, type Content, text } from './flow.ts';
import { parseHtml, UNSEEN } from './parse-html.ts';
import { RULES } from './rules.ts';

export interface HtmlOptions {
  /** The post's address. Without it, a relative link leaves only its words. */
  base?: string;
  dialect?: Dialect;
}

/**
 * A post's HTML as mdast with no `html` nodes. Code that states no language is left for `labelCode`.
 * Throws a `UserError`, which gives the cause alone, if it is nested too deeply.
 */
export function htmlToMdast(html: string, { base, dialect }: HtmlOptions = {}): BlockContent[] {
  const conversion: Conversion = { base, hints: {}, convert: (nodes) => nodes.flatMap(convertNode) };

  function convertNode(node: ChildNode): Content[] {
    if (isText(node)) return [text(cleanText(node.data.replace(/[ \t\n\r\f\u00A0]+/g, ' ')))];
    if (isComment(node)) noteLanguageHint(node.data, conversion);
    if (!isTag(node) || UNSEEN.has(node.name)) return [];
    return (
      dialect?.(node, conversion) ??
      RULES.get(node.name)?.(node, conversion) ??
      conversion.convert(node.children)
    );
  }

  return asBlocks(conversion.convert(parseHtml(html)));
}
