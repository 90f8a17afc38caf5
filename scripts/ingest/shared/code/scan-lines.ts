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
  pairBrackets(tokens);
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

const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Braces are trusted most: a `}` abandons the parentheses left open inside it, but a `)` never abandons a brace. */
function pairBrackets(tokens: LineToken[]): void {
  const open: LineToken[] = [];
  let braces = 0;
  for (const token of tokens) {
    if (token.kind === 'open') open.push(token);
    if (token.text === '{') braces++;
    if (token.kind !== 'close') continue;
    if (token.text === '}' && braces > 0) {
      while (open.at(-1)?.text !== '{') open.pop();
      braces--;
    }
    const opener = open.at(-1);
    if (!opener || opener.text !== OPENER_OF[token.text]) continue;
    opener.paired = token.paired = true;
    open.pop();
  }
}
