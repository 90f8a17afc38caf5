import type { Nodes } from 'mdast';

/** The nodes of one type, in reading order. For passes over every post, where `visit` is several times slower. */
export function nodesOf<Type extends Nodes['type']>(
  nodes: readonly Nodes[],
  type: Type,
  found: Extract<Nodes, { type: Type }>[] = [],
) {
  for (const node of nodes) {
    if (node.type === type) found.push(node as (typeof found)[number]);
    if ('children' in node) nodesOf(node.children, type, found);
  }
  return found;
}

/** A copy whose nodes can be changed. They share their `data`, which is replaced and never edited. */
export const copyTree = <Node extends Nodes>(nodes: readonly Node[]): Node[] =>
  nodes.map((node) =>
    'children' in node ? { ...node, children: copyTree<Nodes>(node.children) } : { ...node },
  );
