import { type Token, tokenize } from '../tokens.ts';

/** A token with its place in the layout. An opening bracket that is closed knows where. */
export interface SyntaxToken extends Token {
  /** The indentation of its line. */
  indent: number;
  startsLine: boolean;
  followsBlankLine: boolean;
  /** How many tokens further on the matching bracket stands. */
  reach?: number;
  isUnmatched?: boolean;
}

const OPENER: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** The tokens of `code` without its comments, with brackets paired. */
export function syntaxTokens(code: string): SyntaxToken[] {
  const tokens: SyntaxToken[] = [];
  let indent = 0;
  for (const scanned of tokenize(code)) {
    if (scanned.kind === 'comment') continue;
    const gap = code.slice(tokens.at(-1)?.end ?? 0, scanned.start).split('\n');
    const startsLine = gap.length > 1 || tokens.length === 0;
    if (startsLine) indent = gap.at(-1)?.length ?? 0;
    const followsBlankLine = gap.slice(1, -1).some((line) => line.trim() === '');
    tokens.push({ ...scanned, indent, startsLine, followsBlankLine });
  }
  for (const token of tokens) if (token.kind === 'open' || token.kind === 'close') token.isUnmatched = true;
  for (const [open, close] of bracketPairs(tokens)) {
    tokens[open]!.reach = close - open;
    tokens[open]!.isUnmatched = tokens[close]!.isUnmatched = false;
  }
  return tokens;
}

/** Where each two matching brackets stand. A `}` abandons the parentheses left open inside it, but a `)` never abandons a brace. */
export function bracketPairs(tokens: readonly Token[]): [open: number, close: number][] {
  const pairs: [number, number][] = [];
  const open: number[] = [];
  const innermost = () => tokens[open.at(-1) ?? tokens.length]?.text;
  let braces = 0;
  tokens.forEach(({ kind, text }, index) => {
    if (kind === 'open') open.push(index);
    if (text === '{') braces++;
    if (kind !== 'close') return;
    if (text === '}' && braces > 0) {
      while (innermost() !== '{') open.pop();
      braces--;
    }
    if (innermost() === OPENER[text]) pairs.push([open.pop()!, index]);
  });
  return pairs;
}

/** The tokens outside all brackets, each with its index. A pair of brackets counts as its opener. */
export function* outermost(tokens: readonly SyntaxToken[]): Generator<[number, SyntaxToken]> {
  for (let index = 0, token = tokens[0]; token; index += (token.reach ?? 0) + 1, token = tokens[index])
    yield [index, token];
}
