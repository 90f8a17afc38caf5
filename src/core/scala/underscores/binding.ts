// The rule of the Scala specification, section 6.23.2: a placeholder is bound by the smallest `Expr` of the grammar
// that holds more than the placeholder and its type. scalameta's own `Term.AnonymousFunction` departs from it:
// it misses `f(_.a = 1)` and `f(g(_) _)`, and accepts `f { _ }`.
import type { Span } from '../../blocks.ts';
import { wordSet } from '../../wording.ts';
import { childrenAt, type NodePath } from '../syntax/tree.ts';

/** Places that the grammar fills with less than an `Expr`. Parentheses make one of it. */
const OPERANDS = wordSet(`
  Term.Select.qual Term.SelectPostfix.qual Term.SelectMatch.expr Term.Match.expr Term.Apply.fun Term.ApplyType.fun
  Term.ApplyInfix.lhs Term.ApplyUnary.arg Term.Ascribe.expr Term.Annotate.expr Term.Repeated.expr Term.Eta.expr
  Term.Assign.lhs Enumerator.Guard.cond Case.cond`);

const KEEPS_BARE = wordSet('Term.Ascribe Term.Annotate Term.Repeated Term.AnonymousFunction');

/** The expression that becomes a function, if there is one: `val f = _` and `xs.map { _ }` have none. */
export function binderOf(placeholder: NodePath, code: string): NodePath | undefined {
  let isBare = true;
  for (let path = placeholder; path.parent;) {
    if (endsStatement(path)) return undefined;
    path = path.parent;
    isBare &&= KEEPS_BARE.has(path.node.type);
    if (!isBare && isExpr(path, code)) return path;
  }
  return undefined;
}

/** Whether the grammar lets no placeholder out of this place. */
function endsStatement({ parent, field }: NodePath): boolean {
  if (field === 'stats' || /^(?:Defn\.|Term\.Param$)/.test(parent?.node.type ?? '')) return true;
  if (!parent || field !== 'body') return false;
  // In `{ a => … }`, as in a case, all after the arrow is a block.
  const outer = parent.parent?.node.type === 'Term.AnonymousFunction' ? parent.parent : parent;
  const startsBlock = outer.field === 'stats' || outer.parent?.node.type === 'Case';
  return parent.node.type === 'Case' || (parent.node.type === 'Term.Function' && startsBlock);
}

function isExpr(path: NodePath, code: string): boolean {
  const { node, parent, field } = path;
  if (!node.type.startsWith('Term.') || /Clause$|sBlock$/.test(node.type)) return false;
  if (node.type === 'Term.Ascribe' || parent?.node.type === 'Term.AnonymousFunction') return true;
  const isOperand =
    OPERANDS.has(`${parent?.node.type}.${field}`) || isRightOperand(path) || isBraceArgument(path, code);
  return !isOperand || parenthesesAround(node.pos, code) !== undefined;
}

const isBraceArgument = ({ parent }: NodePath, code: string) =>
  parent?.node.type === 'Term.ArgClause' && code[parent.node.pos.start] === '{';

export const isRightOperand = ({ parent }: NodePath) =>
  parent?.node.type === 'Term.ArgClause' &&
  parent.parent?.node.type === 'Term.ApplyInfix' &&
  childrenAt(parent.node, 'values').length === 1;

/** The range with the parentheses that stand right around it, if any do. */
export function parenthesesAround({ start, end }: Span, code: string): Span | undefined {
  const before = code.slice(0, start).trimEnd();
  const after = code.slice(end).trimStart();
  if (!before.endsWith('(') || !after.startsWith(')')) return undefined;
  return { start: before.length - 1, end: code.length - after.length + 1 };
}
