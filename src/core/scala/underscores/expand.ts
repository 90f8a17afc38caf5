import type { Span } from '../../blocks.ts';
import { ancestors, childAt, childrenAt, type NodePath, textOf, walk } from '../syntax/tree.ts';
import { isRightOperand, parenthesesAround } from './binding.ts';

/** The range is what the name replaces: `_`, `_: Int` or `(_: Int)`. */
export interface Parameter extends Span {
  name: string;
  type?: string;
}

/** An expression that its placeholders make a function. */
export interface Scope extends Span {
  parameters: Parameter[];
  /** What stands before the arrow: `x`, `(x, y)`, `(x: Int)`. */
  head: string;
  /** `x => f(x, 2)`. Scopes inside this one stay as written. */
  expansion: string;
}

/** `outer` are the parameters of the scopes around this one. */
export function expand(binder: NodePath, placeholders: NodePath[], outer: Parameter[], code: string): Scope {
  const names = freshNames(new Set([...outer.map(({ name }) => name), ...namesNear(binder)]));
  const parameters = placeholders.map((path) => ({ name: names.next().value, ...slotOf(path, code) }));
  const list = parameters.map(({ name, type }) => (type ? `${name}: ${type}` : name)).join(', ');
  const head = /^\w+$/.test(list) ? list : `(${list})`;

  const { start, end } = binder.node.pos;
  let body = binder.node.cutOff ? '…' : '';
  let from = start;
  for (const parameter of parameters) {
    body += code.slice(from, parameter.start) + parameter.name;
    from = parameter.end;
  }
  body += code.slice(from, end);
  return { start, end, parameters, head, expansion: `${head} => ${outdent(body, code, start)}` };
}

/** Names used in the scope would be captured. Those of the parameters around it would only confuse. */
function namesNear(binder: NodePath): unknown[] {
  const outer = Array.from(ancestors(binder)).flatMap(({ node }) => childrenAt(node, 'paramClause'));
  return Array.from(walk([binder.node, ...outer]), ({ node }) => node.type === 'Term.Name' && node.value);
}

function* freshNames(taken: Set<unknown>): Generator<string, never> {
  for (const name of ['x', 'y', 'z', 'w']) if (!taken.has(name)) yield name;
  for (let number = 1; ; number++) if (!taken.has(`x${number}`)) yield `x${number}`;
}

function slotOf({ node, parent }: NodePath, code: string): Omit<Parameter, 'name'> {
  const type = parent?.node.type === 'Term.Ascribe' ? childAt(parent.node, 'tpe') : undefined;
  if (!parent || !type) return node.pos;
  const enclosed = parenthesesAround(parent.node.pos, code);
  // The parentheses go with the type, unless they are a call's or a condition's, or part two words.
  const isOperand = isRightOperand(parent) || /^(?:qual|lhs|fun|arg)$/.test(parent.field ?? '');
  const canDrop =
    enclosed && isOperand && !/\w/.test((code[enclosed.start - 1] ?? '') + (code[enclosed.end] ?? ''));
  return { ...(canDrop ? enclosed : parent.node.pos), type: textOf(code, type) };
}

/** Moves later lines left by the indentation of the line where the scope starts. */
function outdent(body: string, code: string, start: number): string {
  if (!body.includes('\n') || body.includes('"""')) return body;
  const indent = code.slice(code.lastIndexOf('\n', start) + 1, start + 1).search(/\S/);
  return body.replace(/\n[ \t]*/g, (space) => `\n${space.slice(1 + indent)}`);
}
