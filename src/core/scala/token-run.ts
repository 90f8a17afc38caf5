import { type Token, tokenize } from './tokens.ts';

/** Code as patterns see it: no comments, and a token for each line break that may end a statement. */
export interface TokenRun {
  tokens: Pick<Token, 'kind' | 'text'>[];
  /** The position of each opening bracket's partner. */
  closers: Map<number, number>;
  texts: Set<string>;
}

export const LINE_BREAK = '\n';

/** The run begins and ends with a line break. A break beside a dot only continues a chain, and is left out. */
export function tokenRun(code: string): TokenRun {
  const lineBreak = { kind: 'punctuation', text: LINE_BREAK } as const;
  const tokens: TokenRun['tokens'] = [lineBreak];
  const closers = new Map<number, number>();
  const open: number[] = [];
  let previous: Token | undefined;
  for (const token of tokenize(code)) {
    if (token.kind === 'comment') continue;
    const onNewLine = previous && code.slice(previous.end, token.start).includes('\n');
    if (onNewLine && previous?.text !== '.' && token.text !== '.') tokens.push(lineBreak);
    if (token.kind === 'open') open.push(tokens.length);
    const opener = token.kind === 'close' ? open.pop() : undefined;
    if (opener !== undefined) closers.set(opener, tokens.length);
    tokens.push(token);
    previous = token;
  }
  tokens.push(lineBreak);
  return { tokens, closers, texts: new Set(tokens.map(({ text }) => text)) };
}
