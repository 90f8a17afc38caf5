import type { Span } from '../../blocks.ts';

/**
 * A node as scalameta gives it: `Term.Apply` has `fun` and `argClause`, and so on. The parentheses around an
 * expression are no node, and lie outside its `pos`.
 */
export interface SyntaxNode {
  type: string;
  pos: Span;
  /** Of a name or a literal. */
  value?: unknown;
  /** Set where the snippet lacks the node's start or end, as in a leading `.map(f)` or an unclosed block. */
  cutOff?: 'start' | 'end';
  [field: string]: unknown;
}

/** A node and the way to it. */
export interface NodePath {
  node: SyntaxNode;
  parent?: NodePath;
  /** The parent's field that holds the node. */
  field?: string;
}

const isNode = (value: unknown): value is SyntaxNode =>
  typeof value === 'object' && value !== null && 'type' in value;

export const childrenAt = (node: SyntaxNode | undefined, field: string): SyntaxNode[] =>
  [node?.[field]].flat(2).filter(isNode);

export const childAt = (node: SyntaxNode | undefined, field: string): SyntaxNode | undefined =>
  childrenAt(node, field)[0];

export const textOf = (code: string, { pos }: SyntaxNode) => code.slice(pos.start, pos.end);

/** Every node, parents before their children. */
export function* walk(roots: readonly SyntaxNode[]): Generator<NodePath> {
  const pending: NodePath[] = roots.map((node) => ({ node })).reverse();
  for (let path = pending.pop(); path; path = pending.pop()) {
    yield path;
    for (const field of Object.keys(path.node).reverse()) {
      if (field === 'pos' || typeof path.node[field] !== 'object') continue;
      for (const node of childrenAt(path.node, field).reverse()) pending.push({ node, parent: path, field });
    }
  }
}

/** The paths above `path`, nearest first. */
export function* ancestors(path: NodePath): Generator<NodePath> {
  for (let above = path.parent; above; above = above.parent) yield above;
}

/** A field that every node of this type has. */
export const child = (node: SyntaxNode, field: string) => childAt(node, field)!;

export const allChildren = (node: SyntaxNode) =>
  Object.keys(node).flatMap((field) => childrenAt(node, field));

export const nodesUnder = (root: SyntaxNode) => Array.from(walk([root]), ({ node }) => node);

export const argumentsOf = (call: SyntaxNode) => childrenAt(childAt(call, 'argClause'), 'values');
