// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the package has no types to import
/// <reference path="./scalameta-parsers.d.ts" />
import parsers from 'scalameta-parsers';
import { LIMITS } from './limits.ts';
import { type NodePath, type SyntaxNode, walk } from './tree.ts';

export type Dialect = 'Scala211' | 'Scala212' | 'Scala213' | 'Scala3';

/** The tree of one statement, if it parses. */
export function parseStatement(text: string, dialect: Dialect): SyntaxNode | undefined {
  let tree: SyntaxNode;
  try {
    tree = parsers.parseStat(text, { dialect }) as SyntaxNode;
  } catch {
    // Some faults, such as `f(_ + 1: _*)`, fail one of the parser's own assertions.
    return undefined;
  }
  return 'error' in tree || isTooDeep(tree) ? undefined : tree;
}

function isTooDeep(tree: SyntaxNode): boolean {
  const depths = new Map<NodePath | undefined, number>();
  for (const path of walk([tree])) {
    const depth = (depths.get(path.parent) ?? 0) + 1;
    if (depth > LIMITS.treeDepth) return true;
    depths.set(path, depth);
  }
  return false;
}
