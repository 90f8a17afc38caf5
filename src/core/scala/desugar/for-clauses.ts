// Reads a `for` into pieces of text that can be put together in another shape.
import { child, childrenAt, type SyntaxNode } from '../syntax/tree.ts';
import { braced, commentsIn, marginAt, unhang } from './layout.ts';
import type { Printer } from './rewrite.ts';
import { isIndentedBlock, takesDot } from './shapes.ts';

export interface Clause {
  kind: 'generator' | 'guard' | 'definition';
  /** Scala 3's `case Some(x) <- xs`. */
  isCase: boolean;
  pattern?: SyntaxNode;
  /** The right side, or a guard's condition. */
  value: string;
  comments: string[];
}

export interface Body {
  text: string;
  isStatements: boolean;
}

const KINDS: Record<string, Clause['kind']> = { 'Enumerator.Guard': 'guard', 'Enumerator.Val': 'definition' };

/** The node's text as if it began at the left margin. */
export const lifted = (node: SyntaxNode, { code, print }: Printer) =>
  unhang(print(node), marginAt(code, node.pos.start));

export function readClauses(loop: SyntaxNode, printer: Printer): Clause[] {
  const { code } = printer;
  const clauses: Clause[] = [];
  let at = loop.pos.start;
  /** A comment belongs to the clause on whose line it stands, or else to the next. */
  function skipTo(node: SyntaxNode, next: Clause): void {
    const gap = code.slice(at, node.pos.start);
    for (const { text, start } of commentsIn(gap))
      (gap.slice(0, start).includes('\n') ? next : (clauses.at(-1) ?? next)).comments.push(text);
    at = node.pos.end;
  }
  for (const node of childrenAt(child(loop, 'enumsBlock'), 'enums')) {
    const kind = KINDS[node.type] ?? 'generator';
    const pattern = kind === 'guard' ? undefined : child(node, 'pat');
    const right = child(node, pattern ? 'rhs' : 'cond');
    const text = lifted(right, printer);
    const value = isIndentedBlock(code, right) ? braced(text) : text;
    const needsBrackets = kind === 'generator' && !takesDot(code, right) && right.type !== 'Term.ForYield';
    const isCase = node.type === 'Enumerator.CaseGenerator';
    const clause = { kind, isCase, pattern, value: needsBrackets ? `(${value})` : value, comments: [] };
    skipTo(pattern ?? right, clause);
    clauses.push(clause);
    if (pattern) skipTo(right, clause);
  }
  skipTo(child(loop, 'body'), clauses.at(-1)!);
  return clauses;
}

/** The body, without the braces that the function around it will supply. */
export function readBody(loop: SyntaxNode, printer: Printer): Body {
  const body = child(loop, 'body');
  const statements = body.type === 'Term.Block' ? childrenAt(body, 'stats') : [];
  if (statements.length === 0 || isIndentedBlock(printer.code, body))
    return { text: lifted(body, printer), isStatements: statements.length > 0 };
  const inside = printer.splice(body.pos.start + 1, body.pos.end - 1, statements);
  const margin = marginAt(printer.code, statements[0]!.pos.start);
  return { text: unhang(inside, margin).trim(), isStatements: true };
}
