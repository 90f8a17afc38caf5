import type { Nodes } from 'mdast';

/** The nodes of these types, in reading order. For passes over every post, where `visit` is several times slower. */
export function nodesOf<Type extends Nodes['type']>(nodes: readonly Nodes[], ...types: Type[]) {
  const found: Extract<Nodes, { type: Type }>[] = [];
  const enter = (node: Nodes) => {
    if (types.includes(node.type as Type)) found.push(node as (typeof found)[number]);
    if ('children' in node) node.children.forEach(enter);
  };
  nodes.forEach(enter);
  return found;
}

/** A copy whose nodes can be changed. They share their `data`, which is replaced and never edited. */
export const copyTree = <Node extends Nodes>(nodes: readonly Node[]): Node[] =>
  nodes.map((node) =>
    'children' in node ? { ...node, children: copyTree<Nodes>(node.children) } : { ...node },
  );
