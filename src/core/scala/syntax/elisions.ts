import { tokenize } from '../tokens.ts';

/** Puts a name of the same length in place of each `...`, so that the code parses and no offset moves. */
export function fillElisions(code: string): string {
  if (!code.includes('..') && !code.includes('…')) return code;
  const quoted = tokenize(code).filter(({ kind }) => kind === 'string' || kind === 'comment');
  let next = 0;
  return code.replace(/\.{2,}|…/g, (dots, offset: number) => {
    while ((quoted[next]?.end ?? Infinity) <= offset) next++;
    const isQuoted = (quoted[next]?.start ?? Infinity) < offset;
    // In `1..9` or `xs...` the dots stand for nothing that a name could.
    const touchesWord = /\w/.test((code[offset - 1] ?? '') + (code[offset + dots.length] ?? ''));
    if (isQuoted || touchesWord) return dots;
    const around = code.slice(Math.max(0, offset - 2), offset + dots.length + 2);
    // `e:E` serves as an argument, a pattern and a parameter.
    return /[(,] ?\.{3} ?\)/.test(around) ? 'e:E' : 'e'.repeat(dots.length);
  });
}
