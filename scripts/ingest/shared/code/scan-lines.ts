import { bracketPairs } from '../../../../src/core/scala/syntax/syntax-tokens.ts';
import { type Token, tokenize } from '../../../../src/core/scala/tokens.ts';

export interface LineToken extends Token {
  /** Set on a bracket that has its partner. */
  paired?: boolean;
}

export interface ScannedLine {
  text: string;
  /** The tokens that start on this line, without comments. */
  tokens: LineToken[];
  /** Set where the line starts within a token of an earlier line. */
  inside?: 'string' | 'comment';
}

export function scanLines(lines: string[]): ScannedLine[] {
  const scanned = lines.map((text): ScannedLine => ({ text, tokens: [] }));
  const tokens: LineToken[] = tokenize(lines.join('\n'));
  for (const [open, close] of bracketPairs(tokens)) tokens[open]!.paired = tokens[close]!.paired = true;
  let row = 0;
  let rowEnd = lines[0]?.length ?? 0;
  const nextRow = () => (rowEnd += 1 + (lines[++row]?.length ?? 0));
  for (const token of tokens) {
    while (token.start > rowEnd) nextRow();
    if (token.kind !== 'comment') scanned[row]?.tokens.push(token);
    while (token.end > rowEnd) {
      nextRow();
      const line = scanned[row];
      if (line) line.inside = token.kind === 'comment' ? 'comment' : 'string';
    }
  }
  return scanned;
}
