import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { inlineText } from '../../../../src/core/blocks.ts';
import { MarkdownRefused, parseWithinLimits } from '../../../lib/markdown/limits.ts';
import { lettersOf } from '../../shared/fingerprint.ts';
import { isWebAddress } from './inline/links.ts';

/** Tighter than for other Markdown, since an article may be far longer. A block past either bound stays plain text. */
const LONGEST_BLOCK = 10_000;
const MOST_MARKS = 400;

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
    const children = parseWithinLimits(source).children.flatMap((node) => makeSafe(node, source, 'root'));
    return hasLetters(children, source) ? children : plain;
  } catch (error) {
    if (error instanceof MarkdownRefused) return plain;
    throw error;
  }
}

function makeSafe(node: RootContent, source: string, parent: Nodes['type']): RootContent[] {
  const written = source.slice(node.position?.start.offset, node.position?.end.offset);
  delete node.position;
  if ('children' in node)
    (node.children as RootContent[]) = node.children.flatMap((child) => makeSafe(child, source, node.type));
  switch (node.type) {
    case 'html':
      return [/^(?:root|blockquote|listItem)$/.test(parent) ? paragraph(node.value) : text(node.value)];
    case 'definition':
    case 'footnoteDefinition':
      return [paragraph(written)];
    case 'linkReference':
    case 'imageReference':
    case 'footnoteReference':
      return [text(written)];
    case 'image':
      return linkOrText(node.url, node.alt ? [text(node.alt)] : [], written);
    case 'link':
      return linkOrText(node.url, node.children, written);
    case 'code':
      return [{ type: 'code', lang: 'text', value: node.value }];
    default:
      return [node];
  }
}

/** The address stays in sight beside the link's words, since ids are digests of the source's letters. */
function linkOrText(url: string, children: PhrasingContent[], written: string): PhrasingContent[] {
  if (!isWebAddress(url)) return [text(written)];
  const link: PhrasingContent = { type: 'link', url, children: children.length > 0 ? children : [text(url)] };
  const forms = [[link], [link, text(` (${url})`)]];
  return forms.find((form) => hasLetters(form, written)) ?? [text(written)];
}

const hasLetters = (nodes: RootContent[], source: string) =>
  lettersOf(nodes.map(inlineText).join('')) === lettersOf(source);
const text = (value: string): PhrasingContent => ({ type: 'text', value });
const paragraph = (value: string): RootContent => ({ type: 'paragraph', children: [text(value)] });
