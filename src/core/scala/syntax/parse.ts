import type { Span } from '../../blocks.ts';
import { fillElisions } from './elisions.ts';
import { LIMITS } from './limits.ts';
import { type SyntaxToken, syntaxTokens } from './syntax-tokens.ts';
import { runParser } from './parse-run.ts';
import { innerBodies, splitStatements } from './statements.ts';
import type { SyntaxNode } from './tree.ts';

export { LIMITS };
export * from './tree.ts';

/**
 * The statements of `code` that parse as Scala 2 or 3, in order, with offsets into `code`. Of a broken statement,
 * the sound ones inside it are given. Fragments give what they are: `Case`s, `Enumerator`s or a `Type`.
 *
 * With `isWanted`, statements that it turns down are not parsed.
 */
export function parseSnippet(code: string, isWanted?: (range: Span) => boolean): SyntaxNode[] {
  if (code.length > LIMITS.characters) return [];
  const filled = fillElisions(code);
  const parser = runParser(filled);

  function recover(tokens: readonly SyntaxToken[], depth: number): SyntaxNode[] {
    if (depth > LIMITS.nesting) return [];
    return splitStatements(tokens).flatMap((statement) => {
      const range = { start: statement[0]?.start ?? 0, end: statement.at(-1)?.end ?? 0 };
      if (parser.isSpent() || isWanted?.(range) === false) return [];
      return parser.parse(statement) ?? innerBodies(statement).flatMap((body) => recover(body, depth + 1));
    });
  }

  const tokens = syntaxTokens(filled);
  return (isWanted ? undefined : parser.parse(tokens)) ?? recover(tokens, 0);
}
