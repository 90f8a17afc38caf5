import { argumentsOf, child, childrenAt, type SyntaxNode } from '../syntax/tree.ts';

const SIMPLE = /^(Lit\.|Term\.(Name|Select|Apply|ApplyType|Tuple|This|Super|Interpolate)$)/;

/** Whether `.name` may follow the node as it stands. A block is left out: after a line break it would be an argument. */
export function takesDot(code: string, node: SyntaxNode): boolean {
  const endsInIndentedArgument =
    node.type === 'Term.Apply' && code[child(node, 'argClause').pos.start] === ':';
  // The parser takes `-1` and `!true` for literals.
  const isSigned = '-+!~'.includes(code[node.pos.start] ?? ' ');
  return SIMPLE.test(node.type) && !endsInIndentedArgument && !isSigned;
}

/** Scala 3's block, which has indentation in place of braces. */
export function isIndentedBlock(code: string, node: SyntaxNode): boolean {
  const [first] = node.type === 'Term.Block' ? childrenAt(node, 'stats') : [];
  return first !== undefined && (code[node.pos.start] !== '{' || first.pos.start === node.pos.start);
}

/** The infix calls that are operands of this one, with no brackets around them. */
export function bareOperands(call: SyntaxNode): SyntaxNode[] {
  if (call.type !== 'Term.ApplyInfix') return [];
  return [child(call, 'lhs'), ...argumentsOf(call)].filter(
    ({ type, pos }) =>
      type === 'Term.ApplyInfix' && (pos.start === call.pos.start || pos.end === call.pos.end),
  );
}
