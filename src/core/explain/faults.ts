// Says why code does not parse, and where.
import type { Span } from '../blocks.ts';
import parsers from 'scalameta-parsers';
import { child, nodesUnder, type SyntaxNode, textOf } from '../scala/syntax/tree.ts';
import { isRightAssociative, precedenceOf } from '../scala/desugar/operators.ts';
import { bareOperands } from '../scala/desugar/shapes.ts';
import { parsableText } from '../scala/desugar/parse-whole.ts';
import type { SyntaxToken } from '../scala/syntax/syntax-tokens.ts';
import { readingsOf } from '../scala/syntax/readings.ts';
import { dangles } from '../scala/syntax/statements.ts';
import { TOO_INTRICATE } from './explanation.ts';

export interface Fault {
  message: string;
  range?: Span;
}

const UNFINISHED = 'The code ends before this is finished.';

/** The parser would blame the surroundings that a snippet is given. */
export function bracketFault(tokens: SyntaxToken[]): Fault | undefined {
  const stray = tokens.find(({ isUnmatched, kind }) => isUnmatched && kind === 'close');
  const open = tokens.findLast(({ isUnmatched, kind }) => isUnmatched && kind === 'open');
  if (open && (!stray || open.start < stray.start))
    return { message: `This \`${open.text}\` is never closed.`, range: open };
  if (stray) return { message: `This \`${stray.text}\` closes nothing.`, range: stray };
  return undefined;
}

/** `total +` parses as a postfix call, but nobody means that. */
export function danglingFault(tokens: SyntaxToken[]): Fault | undefined {
  const [previous, last] = [tokens.at(-2), tokens.at(-1)];
  const isMeant = last?.kind !== 'operator' || last.text === '=>' || /^[._]$/.test(previous?.text ?? '');
  return !isMeant && dangles(last) ? { message: UNFINISHED, range: last } : undefined;
}

/** The compiler refuses `a :: b :+ c`, where the parser picks a grouping. */
export function groupingFault(code: string, root: SyntaxNode): Fault | undefined {
  const name = (call: SyntaxNode) => textOf(code, child(call, 'op'));
  for (const call of nodesUnder(root)) {
    const rival = bareOperands(call).find(
      (part) =>
        precedenceOf(name(part)) === precedenceOf(name(call)) &&
        isRightAssociative(name(part)) !== isRightAssociative(name(call)),
    );
    if (!rival) continue;
    const message = `\`${name(call)}\` and \`${name(rival)}\` bind equally tightly but group from opposite sides. Add brackets.`;
    return { message, range: child(call, 'op').pos };
  }
  return undefined;
}

/** The complaint of the dialect that read furthest, which is the likelier one. */
export function parserFault(code: string, tokens: SyntaxToken[]): Fault {
  const faults = readingsOf(tokens).flatMap(({ before, after }) =>
    ['Scala213', 'Scala3'].flatMap((dialect) => {
      const { error, pos } = attempt(before + parsableText(code) + after, dialect);
      if (!error) return [];
      return { error, start: (pos?.start ?? 0) - before.length, end: (pos?.end ?? 0) - before.length };
    }),
  );
  const [fault] = faults.sort((a, b) => b.start - a.start);
  if (!fault) return { message: TOO_INTRICATE };
  if (fault.start < 0) return { message: 'The parser rejects this code, but does not say where.' };
  if (fault.start >= code.length) return { message: UNFINISHED, range: tokens.at(-1) };
  const complaint = fault.error.split('\n', 1)[0]!.slice(0, 200);
  return {
    message: `The parser says: ${complaint}`,
    range: { ...fault, end: Math.max(fault.end, fault.start + 1) },
  };
}

function attempt(text: string, dialect: string): { error?: string; pos?: Span } {
  try {
    return parsers.parseStat(text, { dialect }) as { error?: string; pos?: Span };
  } catch (error) {
    return error instanceof RangeError ? {} : { error: 'failed' };
  }
}
