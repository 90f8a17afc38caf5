import { fillElisions } from './elisions.ts';
import { LIMITS } from './limits.ts';
import { type Mark, readMarks } from './marks.ts';
import { runParser } from './parse-run.ts';
import { innerBodies, splitStatements } from './statements.ts';
import type { Range, SyntaxNode } from './tree.ts';

export { LIMITS };
export * from './tree.ts';

/**
 * The statements of `code` that parse as Scala 2 or 3, in order, with offsets into `code`. Of a broken statement,
 * the sound ones inside it are given. Fragments give what they are: `Case`s, `Enumerator`s or a `Type`.
 *
 * With `isWanted`, statements that it turns down are not parsed.
 */
export function parseSnippet(code: string, isWanted?: (range: Range) => boolean): SyntaxNode[] {
  if (code.length > LIMITS.characters) return [];
  const filled = fillElisions(code);
  const parser = runParser(filled);

  function recover(marks: readonly Mark[], depth: number): SyntaxNode[] {
    if (depth > LIMITS.nesting) return [];
    return splitStatements(marks).flatMap((statement) => {
      const range = { start: statement[0]?.start ?? 0, end: statement.at(-1)?.end ?? 0 };
      if (parser.isSpent() || isWanted?.(range) === false) return [];
      return parser.parse(statement) ?? innerBodies(statement).flatMap((body) => recover(body, depth + 1));
    });
  }

  const marks = readMarks(filled);
  return (isWanted ? undefined : parser.parse(marks)) ?? recover(marks, 0);
}
