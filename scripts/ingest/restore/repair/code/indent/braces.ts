import { isCaretLine } from '../../../../../../src/core/scala/transcript.ts';
import { BracketWalker } from './bracket-walker.ts';
import { scanLines } from '../../../../shared/code/scan-lines.ts';
import { pad } from './margin.ts';

/** Indents Scala, and any language whose blocks are in braces. */
export function indentBraces(lines: string[], width: number, isScala = false): string[] {
  const scanned = scanLines(lines);
  const walker = new BracketWalker(isScala);
  const levels: number[] = [];
  let comments: number[] = [];
  for (const [row, line] of scanned.entries()) {
    if (isCaretLine(line.text)) continue;
    if (line.tokens.length === 0) {
      levels[row] = walker.scope.bodyLevel;
      if (!walker.scope.awaitsCaseBody) comments.push(row);
      continue;
    }
    const level = (levels[row] = walker.read(line));
    // A comment stands with the line below it, unless that line ends the comment's block.
    if (line.tokens[0]?.kind !== 'close') for (const comment of comments) levels[comment] = level;
    comments = [];
  }
  return scanned.map(({ text, inside }, row) => {
    if (inside === 'string') return text;
    return pad(inside === 'comment' && text.startsWith('*') ? ` ${text}` : text, levels[row] ?? 0, width);
  });
}
