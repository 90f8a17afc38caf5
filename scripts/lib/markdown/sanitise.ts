import type { Link, Nodes, PhrasingContent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { paragraph, text } from '../../../src/core/markdown/nodes.ts';

/** What one use of Markdown allows. */
export interface Policy {
  /** Where a link, an image or a definition may lead, or nothing if it is not allowed. */
  address(url: string, node: RootContent): string | undefined;
  /** The words of the link that stands for an image. By default, its description. */
  describeImage?(alt: string): string;
  /** Has the last word on each node that is allowed. */
  rewrite?(node: RootContent, written: string): RootContent[];
  /** Is told of each node that is not. */
  onRefused?(node: RootContent): void;
}

const HOLDS_BLOCKS = new Set(['root', 'blockquote', 'listItem']);
const NEVER_ALLOWED = new Set(['html', 'footnoteDefinition', 'footnoteReference']);

/**
 * Markdown that can run no script and call no other host. Raw HTML, footnotes and links that are not allowed become
 * text, as they were written. Images become links. Blocks and links keep their lines in `source`.
 */
export function sanitise(tree: Root, source: string, policy: Policy): RootContent[] {
  const definitions = new Map<string, string>();
  visit(tree, 'definition', ({ identifier, url }) => {
    if (!definitions.has(identifier)) definitions.set(identifier, url);
  });

  function convert(node: RootContent, parent: Nodes, inLink: boolean): RootContent[] {
    const { position } = node;
    const written =
      node.type === 'html' ? node.value : source.slice(position?.start.offset, position?.end.offset);
    const target =
      'url' in node ? node.url : 'identifier' in node ? (definitions.get(node.identifier) ?? '') : undefined;
    const url = target === undefined ? undefined : policy.address(target, node);
    const isRefused = NEVER_ALLOWED.has(node.type) || (target !== undefined && url === undefined);
    if (isRefused) policy.onRefused?.(node);
    const children =
      'children' in node
        ? node.children.flatMap((child) => convert(child, node, inLink || url !== undefined))
        : [];
    if (isRefused)
      return [HOLDS_BLOCKS.has(parent.type) ? { ...paragraph(written), position } : text(written)];
    if (node.type === 'definition') return [];

    let safe = 'children' in node ? ({ ...node, children } as RootContent) : node;
    if (url !== undefined && 'alt' in node) {
      const words = text((policy.describeImage?.(node.alt ?? '') ?? node.alt) || url);
      // Links cannot nest.
      safe = inLink ? words : { ...link(url, [words]), position };
    } else if (url !== undefined) safe = { ...link(url, children as PhrasingContent[]), position };
    return policy.rewrite?.(safe, written) ?? [safe];
  }
  return tree.children.flatMap((node) => convert(node, tree, false));
}

const link = (url: string, words: PhrasingContent[]): Link => ({
  type: 'link',
  url,
  children: words.length > 0 ? words : [text(url)],
});

/** A stored tree needs none, and is far smaller without. */
export function withoutPositions(nodes: RootContent[]): RootContent[] {
  for (const node of nodes) {
    delete node.position;
    if ('children' in node) withoutPositions(node.children);
  }
  return nodes;
}
