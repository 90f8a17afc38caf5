import type { Span } from '../../blocks.ts';
import { backtrackingDepth } from './backtracking.ts';
import { isWithinLimits, LIMITS } from './limits.ts';
import type { SyntaxToken } from './syntax-tokens.ts';
import { missingClosers, readingsOf } from './readings.ts';
import { parseStatement } from './scalameta.ts';
import { dangles } from './statements.ts';
import { type SyntaxNode, walk } from './tree.ts';

/** Scala 2 goes first: it ignores indentation, which many sources have lost. */
const DIALECTS = ['Scala213', 'Scala3'] as const;

/** Parses runs of the tokens of `code`, until the snippet's allowance is spent. */
export function runParser(code: string) {
  let attempts = 0;
  let characters = 0;
  const isSpent = () => attempts >= LIMITS.attempts || characters >= LIMITS.attemptedCharacters;

  function parse(tokens: readonly SyntaxToken[]): SyntaxNode[] | undefined {
    const [first, last] = [tokens[0], tokens.at(-1)];
    // `xs.map(_) +` would pass as a postfix call.
    if (!first || !last || (dangles(last) && last.text !== '=>')) return undefined;
    const text = code.slice(first.start, last.end);
    const closers = missingClosers(tokens);
    if (closers === undefined || !isWithinLimits(text, tokens)) return undefined;
    for (const { before, after, unwrap } of readingsOf(tokens)) {
      const lead = before + ' '.repeat(first.indent);
      for (const dialect of DIALECTS) {
        if (isSpent()) return undefined;
        const cost = text.length * (dialect === 'Scala3' ? 2 ** backtrackingDepth(tokens) : 1);
        if (cost > LIMITS.attemptedCharacters / 4) continue;
        attempts++;
        characters += cost;
        const tree = parseStatement(lead + text + closers + after, dialect);
        if (tree) return moveInto({ start: first.start, end: last.end }, unwrap(tree), lead.length);
      }
    }
    return undefined;
  }

  return { parse, isSpent };
}

/** Turns offsets into the parser's input into offsets into the snippet. */
function moveInto({ start, end }: Span, nodes: SyntaxNode[], leadLength: number): SyntaxNode[] {
  const clamp = (offset: number) => Math.min(end, Math.max(start, offset));
  for (const { node } of walk(nodes)) {
    const [from, to] = [node.pos.start - leadLength + start, node.pos.end - leadLength + start];
    if (from < start) node.cutOff = 'start';
    if (to > end) node.cutOff = 'end';
    node.pos = { start: clamp(from), end: clamp(to) };
  }
  return nodes;
}
