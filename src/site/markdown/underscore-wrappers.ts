import { findUnderscores } from '../../core/scala/underscores/find.ts';
import type { Wrapper } from './wrap-tokens.ts';

/** For each line of Scala, what marks its underscores and their scopes. docs/internals/scala.md gives the markup. */
export async function underscoreWrappers(code: string): Promise<Wrapper[][]> {
  if (findUnderscores(code).length === 0) return [];
  // The parser is slow to load, and many sites need none.
  const { explainUnderscores } = await import('../../core/scala/underscores/index.ts');
  const { underscores, scopes } = explainUnderscores(code);

  const ranges = [
    ...scopes.map(({ start, end, expansion }, index) => ({
      start,
      end,
      first: { dataExpandsTo: expansion },
      each: { dataScope: index },
    })),
    ...underscores.map(({ offset, role, name }) => ({
      start: offset,
      end: offset + 1,
      first: {},
      each: { dataUnderscore: role, dataName: name },
    })),
  ].sort((a, b) => a.start - b.start || b.end - a.end);

  // An element cannot cross lines, so a scope is one span on each line that it touches.
  let lineStart = 0;
  return code.split('\n').map((line) => {
    const from = lineStart;
    lineStart += line.length + 1;
    const margin = line.length - line.trimStart().length;
    return ranges.flatMap(({ start, end, first, each }) => {
      const columns = { start: Math.max(start - from, margin), end: Math.min(end - from, line.length) };
      if (columns.start >= columns.end) return [];
      return [{ ...columns, properties: start >= from ? { ...each, ...first } : each }];
    });
  });
}
