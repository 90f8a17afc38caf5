import { childAt, childrenAt, type SyntaxNode, walk } from '../syntax/tree.ts';

export { childrenAt, type SyntaxNode, textOf } from '../syntax/tree.ts';

/** A field that every node of this type has. */
export const child = (node: SyntaxNode, field: string) => childAt(node, field)!;

export const allChildren = (node: SyntaxNode) =>
  Object.keys(node).flatMap((field) => childrenAt(node, field));

export const nodesUnder = (root: SyntaxNode) => Array.from(walk([root]), ({ node }) => node);

export const argumentsOf = (call: SyntaxNode) => childrenAt(childAt(call, 'argClause'), 'values');
