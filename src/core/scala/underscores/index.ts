import { ancestors, type NodePath, parseSnippet, type SyntaxNode, walk } from '../syntax/parse.ts';
import { binderOf } from './binding.ts';
import { expand, type Scope } from './expand.ts';
import { findUnderscores } from './find.ts';
import { roleOf } from './role-of.ts';
import type { Role } from './roles.ts';

export { type Role, ROLES, type RoleWording } from './roles.ts';

export interface Underscore {
  offset: number;
  role: Role;
  /** Of a placeholder: the index of its scope, and the name that it gets there. */
  scope?: number;
  name?: string;
}

export interface Explanation {
  /** In order. One that stands in code that does not parse is left out. */
  underscores: Underscore[];
  /** Outer before inner. Two scopes never overlap in part. */
  scopes: Scope[];
}

/** Pass `statements` if `parseSnippet(code)` is at hand already. */
export function explainUnderscores(code: string, statements?: SyntaxNode[]): Explanation {
  const offsets = findUnderscores(code);
  statements ??= parseSnippet(code, ({ start, end }) => offsets.some((at) => at >= start && at < end));

  const underscores: Underscore[] = [];
  const bound = new Map<NodePath, NodePath[]>();
  for (const [offset, path] of innermostNodes(statements, code)) {
    const role = roleOf(path);
    const binder = role === 'placeholder' ? binderOf(path, code) : undefined;
    // A scope whose end is missing has no exact expansion.
    if (binder && binder.node.cutOff !== 'end') bound.set(binder, [...(bound.get(binder) ?? []), path]);
    else if (role && role !== 'placeholder') underscores.push({ offset, role });
  }

  const scopes = new Map<NodePath, Scope>();
  for (const [binder, placeholders] of [...bound].sort(([a], [b]) => outerFirst(a.node, b.node))) {
    const outer = Array.from(ancestors(binder)).flatMap((path) => scopes.get(path)?.parameters ?? []);
    const scope = expand(binder, placeholders, outer, code);
    for (const [index, { node }] of placeholders.entries()) {
      const name = scope.parameters[index]?.name;
      underscores.push({ offset: node.pos.start, role: 'placeholder', scope: scopes.size, name });
    }
    scopes.set(binder, scope);
  }
  return { underscores: underscores.sort((a, b) => a.offset - b.offset), scopes: [...scopes.values()] };
}

const outerFirst = (a: SyntaxNode, b: SyntaxNode) => a.pos.start - b.pos.start || b.pos.end - a.pos.end;

/** The smallest node around each `_` character. In a name or a string, that node has no role. */
function innermostNodes(statements: SyntaxNode[], code: string): [number, NodePath][] {
  const smallest = new Map<number, NodePath>();
  for (const path of walk(statements)) {
    const { start, end } = path.node.pos;
    const text = code.slice(start, end);
    for (let at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) smallest.set(start + at, path);
  }
  return [...smallest].sort(([a], [b]) => a - b);
}
