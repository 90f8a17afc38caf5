// The parts of an operator's call, as text. A node's position leaves out the brackets around it.
import { argumentsOf, child, type SyntaxNode, textOf } from '../syntax/tree.ts';
import { splitTrailing } from './layout.ts';
import { isSymbolic } from './operators.ts';
import type { Printer } from './rewrite.ts';

export interface Operand {
  node: SyntaxNode;
  text: string;
  /** Whether `text` has brackets of its own, kept because they hold a comment. */
  isBracketed: boolean;
  /** The white space and comments after it. */
  trailing: string;
}

/** The operand that lies, with any brackets, between `start` and `end`. */
export function operand(node: SyntaxNode, start: number, end: number, { code, print }: Printer): Operand {
  const before = code.slice(start, node.pos.start).trimStart();
  const [after, trailing] = splitTrailing(code.slice(node.pos.end, end));
  if (/^[\s()]*$/.test(before + after)) return { node, text: print(node), isBracketed: false, trailing };
  return { node, text: before + print(node) + after, isBracketed: after !== '', trailing };
}

export const leftOperand = (call: SyntaxNode, printer: Printer) =>
  operand(child(call, 'lhs'), call.pos.start, child(call, 'op').pos.start, printer);

/** The operator with any type arguments, and the white space and comments after it. */
export const methodOf = (call: SyntaxNode, code: string) =>
  splitTrailing(code.slice(child(call, 'op').pos.start, child(call, 'argClause').pos.start));

/** The right side of an infix call, written as it would follow a method's name. */
export function argumentList(call: SyntaxNode, { code, print }: Pick<Printer, 'code' | 'print'>): string {
  const clause = child(call, 'argClause');
  const [first] = argumentsOf(call);
  const text = print(clause);
  const isOperator = isSymbolic(textOf(code, child(call, 'op')));
  if (text.startsWith(':')) return isOperator ? ` ${text}` : text;
  // `xs size ()` passes nothing, but `x -> ()` passes the unit value.
  if (!first || (first.type === 'Lit.Unit' && first.pos.start === clause.pos.start))
    return isOperator ? `(${text})` : text;
  if (text.startsWith('{') && /^Term\.(Block|PartialFunction)$/.test(first.type)) return ` ${text}`;
  return first.pos.start > clause.pos.start ? text : `(${text})`;
}
