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
  pairBrackets(tokens);
  return tokens;
}

function pairBrackets(tokens: SyntaxToken[]): void {
  const open: { token: SyntaxToken; index: number }[] = [];
  let openBraces = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'open' && token.kind !== 'close') continue;
    token.isUnmatched = true;
    if (token.kind === 'open') {
      open.push({ token, index });
      if (token.text === '{') openBraces++;
      continue;
    }
    // A forgotten `)` spoils its own block and no more.
    if (token.text === '}' && openBraces > 0) {
      while (open.at(-1)?.token.text !== '{') open.pop();
      openBraces--;
    }
    const opener = open.at(-1);
    if (!opener || opener.token.text !== OPENER[token.text]) continue;
    open.pop();
    opener.token.reach = index - opener.index;
    opener.token.isUnmatched = token.isUnmatched = false;
  }
}

/** The tokens outside all brackets, each with its index. A pair of brackets counts as its opener. */
export function* outermost(tokens: readonly SyntaxToken[]): Generator<[number, SyntaxToken]> {
  for (let index = 0, token = tokens[0]; token; index += (token.reach ?? 0) + 1, token = tokens[index])
    yield [index, token];
}
