import type { RootContent } from 'mdast';
import { inlineText } from '../../../../src/core/blocks.ts';
import { paragraph, text } from '../../../../src/core/markdown/nodes.ts';
import { MarkdownRefused, parseWithinLimits } from '../../../lib/markdown/limits.ts';
import { type Policy, sanitise, withoutPositions } from '../../../lib/markdown/sanitise.ts';
import { lettersOf } from '../../shared/fingerprint.ts';
import { webAddress } from '../../../../src/core/addresses/web-address.ts';

/** Tighter than for other Markdown, since an article may be far longer. A block past either bound stays plain text. */
const LONGEST_BLOCK = 10_000;
const MOST_MARKS = 400;

const POLICY: Policy = {
  // Blocks are parsed one by one, so a reference may not find its definition. Both stay as they were written.
  address: (url, node) => ('identifier' in node ? undefined : webAddress(url)),
  rewrite(node, written) {
    if (node.type === 'code') return [{ type: 'code', lang: 'text', value: node.value }];
    if (node.type !== 'link') return [node];
    // The address stays in sight beside the link's words, since ids are digests of the source's letters.
    const forms = [[node], [node, text(` (${node.url})`)]];
    return forms.find((form) => hasLetters(form, written)) ?? [text(written)];
  },
};

/** An article's prose, which is Markdown. HTML, images and unsafe links become text or links; no letter is lost. */
export function parseArticleProse(lines: readonly string[]): RootContent[] {
  const body: RootContent[] = [];
  for (const source of lines.join('\n').split(/\n{2,}/))
    for (const node of parseBlock(source.trim())) {
      const last = body.at(-1);
      if (node.type === 'list' && last?.type === 'list' && node.ordered === last.ordered)
        last.children.push(...node.children);
      else body.push(node);
    }
  return body;
}

function parseBlock(source: string): RootContent[] {
  const marks = source.replace(/[^-+*_~>[\]<`|)]/g, '').length;
  const plain = [paragraph(source)];
  if (source.length > LONGEST_BLOCK || marks > MOST_MARKS) return plain;
  try {
    const children = withoutPositions(sanitise(parseWithinLimits(source), source, POLICY));
    return hasLetters(children, source) ? children : plain;
  } catch (error) {
    if (error instanceof MarkdownRefused) return plain;
    throw error;
  }
}

const hasLetters = (nodes: RootContent[], source: string) =>
  lettersOf(nodes.map(inlineText).join('')) === lettersOf(source);
