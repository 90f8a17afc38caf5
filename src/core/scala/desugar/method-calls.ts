// Infix, prefix and postfix notation as ordinary calls. The parser has already settled precedence.
import { child, type SyntaxNode, textOf } from '../syntax/tree.ts';
import { hasTwoReadings } from './assignments.ts';
import { CALL_NOTES } from './notes.ts';
import { argumentList, leftOperand, methodOf, type Operand, operand } from './operands.ts';
import { precedenceOf } from './operators.ts';
import type { Printer, Rule } from './rewrite.ts';
import { type Ordering, rightCall, rightCallUnder } from './right-calls.ts';
import { bareOperands, takesDot } from './shapes.ts';

export function methodCalls(ordering: Ordering): Rule {
  return (node, printer) => {
    const { code, note } = printer;
    const { start, end } = node.pos;
    const receiver = (from: Operand) => receiverText(from, code, ordering);

    const right = rightCallUnder(node, code);
    if (right) return rightCall(right, node, printer, ordering, receiver);
    if (node.type === 'Term.ApplyInfix' && !hasTwoReadings(node, code))
      return leftCall(node, printer, receiver);
    if (node.type === 'Term.ApplyUnary') {
      note(CALL_NOTES.prefix);
      const operator = child(node, 'op');
      const value = operand(child(node, 'arg'), operator.pos.end, end, printer);
      return `${receiver(value)}.unary_${textOf(code, operator)}`;
    }
    // An application or a selection is rewritten only to shed brackets: `(xs :\ 0)(f)`, `(1 to 3).sum`.
    if (node.type === 'Term.Apply' && child(node, 'fun').type === 'Term.ApplyInfix') {
      const clause = child(node, 'argClause');
      const value = operand(child(node, 'fun'), start, clause.pos.start, printer);
      return receiver(value) + value.trailing + printer.print(clause);
    }
    const isPostfix = node.type === 'Term.SelectPostfix';
    if (isPostfix || (node.type === 'Term.Select' && child(node, 'qual').type === 'Term.ApplyInfix')) {
      if (isPostfix) note(CALL_NOTES.postfix);
      const name = child(node, 'name');
      const dot = isPostfix ? name.pos.start : code.lastIndexOf('.', name.pos.start);
      const value = operand(child(node, 'qual'), start, dot, printer);
      return `${receiver(value)}${kept(value.trailing)}${isPostfix ? '.' : ''}${code.slice(dot, end)}`;
    }
    return undefined;
  };
}

function leftCall(call: SyntaxNode, printer: Printer, receiver: (from: Operand) => string): string {
  printer.note(CALL_NOTES.infix);
  if (mixesOperators(call, printer.code)) printer.note(CALL_NOTES.precedence);
  const left = leftOperand(call, printer);
  const [method, afterMethod] = methodOf(call, printer.code);
  const gap = kept(left.trailing) + kept(afterMethod);
  return `${receiver(left)}${gap}.${method}${argumentList(call, printer)}`;
}

/** Line breaks and comments stay; mere spaces go. */
const kept = (gap: string) => (/[^ \t]/.test(gap) ? gap : '');

function receiverText({ node, text, isBracketed }: Operand, code: string, ordering: Ordering): string {
  return isBracketed || endsAsCall(node, code, ordering) ? text : `(${text})`;
}

/** Whether `.name` may follow the node once it is rewritten. */
function endsAsCall(node: SyntaxNode, code: string, ordering: Ordering): boolean {
  const right = rightCallUnder(node, code);
  if (right) return !ordering.needsVal(right);
  if (node.type === 'Term.ApplyInfix')
    return !hasTwoReadings(node, code) && code[child(node, 'argClause').pos.start] !== ':';
  return node.type === 'Term.ApplyUnary' || node.type === 'Term.SelectPostfix' || takesDot(code, node);
}

function mixesOperators(call: SyntaxNode, code: string): boolean {
  const level = (node: SyntaxNode) => precedenceOf(textOf(code, child(node, 'op')));
  return bareOperands(call).some((part) => level(part) !== level(call));
}
