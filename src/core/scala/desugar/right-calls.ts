// Operators that end in a colon, whose receiver is on the right.
import { argumentsOf, child, type SyntaxNode, textOf } from '../syntax/tree.ts';
import { CALL_NOTES } from './notes.ts';
import { inertnessIn } from './effects.ts';
import { INDENT, marginAt, splitTrailing } from './layout.ts';
import { leftOperand, methodOf, type Operand, operand } from './operands.ts';
import { isRightAssociative } from './operators.ts';
import type { Printer } from './rewrite.ts';

export interface Ordering {
  /** Whether the left side must be run first, into a `val`. */
  needsVal(call: SyntaxNode): boolean;
  fresh(hint: string): string;
}

const isDeferring = (call: SyntaxNode, code: string) => /^#:::?$/.test(textOf(code, child(call, 'op')));

export function orderingIn(code: string, root: SyntaxNode, fresh: Ordering['fresh']): Ordering {
  const isInert = inertnessIn(code, root);
  function needsVal(call: SyntaxNode): boolean {
    const left = child(call, 'lhs');
    // As an argument, `x = 1` would name a parameter.
    if (left.type === 'Term.Assign') return true;
    return !isDeferring(call, code) && !isInert(left) && !argumentsOf(call).every(isInert);
  }
  return { needsVal, fresh };
}

/** The node itself, or the `0 /: xs` of `(0 /: xs)(f)`, whose further arguments belong to the same call. */
export function rightCallUnder(node: SyntaxNode, code: string): SyntaxNode | undefined {
  if (node.type === 'Term.Apply' || node.type === 'Term.Eta') return rightCallUnder(applied(node), code);
  return node.type === 'Term.ApplyInfix' && isRightAssociative(textOf(code, child(node, 'op')))
    ? node
    : undefined;
}

const applied = (node: SyntaxNode) => child(node, node.type === 'Term.Eta' ? 'expr' : 'fun');

export function rightCall(
  call: SyntaxNode,
  whole: SyntaxNode,
  printer: Printer,
  { needsVal, fresh }: Ordering,
  receiver: (from: Operand) => string,
): string {
  const { code, note } = printer;
  note(CALL_NOTES.rightAssociative);
  if (isDeferring(call, code)) note(CALL_NOTES.deferred);
  const name = needsVal(call) && fresh('left');
  const left = leftOperand(call, printer);
  const [method, afterMethod] = methodOf(call, code);
  const gap = gapBeforeDot(left.trailing + afterMethod);
  const target = `${rightReceiver(call, printer, receiver)}${gap}.${method}`;
  const more = furtherArguments(whole, call, printer);
  if (!name) return `${target}${left.isBracketed ? left.text : `(${left.text})`}${more}`;
  note(CALL_NOTES.order);
  const block = `{ val ${name} = ${left.text}; ${target}(${name})${more} }`;
  return opensStatement(code, whole) ? `(${block})` : block;
}

function rightReceiver(call: SyntaxNode, printer: Printer, receiver: (from: Operand) => string): string {
  const clause = child(call, 'argClause');
  const [value, ...others] = argumentsOf(call);
  // The right side of `a :: (b, c)` is one tuple.
  if (!value || others.length > 0) return printer.print(clause);
  return receiver(operand(value, clause.pos.start, clause.pos.end, printer));
}

function furtherArguments(node: SyntaxNode, call: SyntaxNode, printer: Printer): string {
  if (node === call) return '';
  const earlier = furtherArguments(applied(node), call, printer);
  if (node.type === 'Term.Eta') return `${earlier} _`;
  const text = printer.print(child(node, 'argClause'));
  return earlier + (text.startsWith('{') ? ` ${text}` : text);
}

/** A comment on the left side moves with it, to the line above its call. */
function gapBeforeDot(gap: string): string {
  if (!gap.includes('\n')) return gap.trim() && ` ${gap.trim()} `;
  const lineBreak = `\n${marginAt(gap, gap.length) || INDENT}`;
  return gap.trim() ? lineBreak + gap.trim() + lineBreak : lineBreak;
}

/** There, a brace would be read as an argument of the line above. */
function opensStatement(code: string, { pos }: SyntaxNode): boolean {
  const [before, gap] = splitTrailing(code.slice(0, pos.start));
  return gap.includes('\n') && !/(^|[=({,;]|=>)$/.test(before.slice(-2));
}
