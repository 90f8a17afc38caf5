import { visit } from 'unist-util-visit';
import { parseWithinLimits } from '../../../lib/markdown/limits.ts';
import { linksInHtml } from './in-html.ts';
import type { WrittenLink } from './in-text.ts';

/** How far into its paragraph a link with no position is sought. */
const LONGEST_SEARCH = 10_000;

/** A whole course may be one file. */
const MOST_LINES = 50_000;

/** A link by reference is found at its definition, which is where it would be mended. Code is passed over. */
export function linksInMarkdown(markdown: string): WrittenLink[] {
  const found: WrittenLink[][] = [];
  let start = 0;
  // In a paragraph each tag is a node of its own, and an address between two of them is parsed as a link.
  let isLabel = false;
  visit(parseWithinLimits(markdown, { mostLines: MOST_LINES }), (node) => {
    // A bare address that the parser finds late, such as one in quotes, has no position of its own.
    start = node.position?.start.offset ?? start;
    const written = markdown.slice(start, node.position?.end.offset ?? start + LONGEST_SEARCH);
    if (node.type === 'paragraph') isLabel = false;
    if (node.type === 'html') {
      if (/^<\/?(?:a|code)\b[^<]*$/i.test(node.value)) isLabel = !node.value.startsWith('</');
      // As written, but for the `>` that starts each line of a quote and would end a tag.
      const html = written.replace(/(?<=\n)[ \t>]+/g, (margin) =>
        node.position?.start.column === 1 ? margin : ' '.repeat(margin.length),
      );
      found.push(linksInHtml(html).map(({ url, offset }) => ({ url, offset: start + offset })));
    } else if ('url' in node && !(isLabel && (written === node.url || !node.position))) {
      const at = node.position ? written.lastIndexOf(node.url) : written.indexOf(node.url);
      found.push([{ url: node.url, offset: start + Math.max(0, at) }]);
    }
  });
  return found.flat();
}
