import type { SyntaxToken } from './syntax-tokens.ts';

/**
 * How deeply the constructs nest that Scala 3's parser may read twice. After `if (a)` it reads on in search of a
 * `then` and comes back, so each level doubles the work. `while (a)` and `given` do likewise.
 */
export function backtrackingDepth(tokens: readonly SyntaxToken[]): number {
  let open: { brackets: number; indent: number }[] = [];
  let brackets = 0;
  let deepest = 0;
  for (const [index, token] of tokens.entries()) {
    brackets += Number(token.kind === 'open') - Number(token.kind === 'close');
    const ends = (indent: number) =>
      token.indent <= indent && (token.text === 'else' || (token.startsLine && token.kind === 'keyword'));
    open = open.filter((at) => at.brackets < brackets || (at.brackets === brackets && !ends(at.indent)));
    const takesCondition = /^(?:if|while)$/.test(token.text) && tokens[index + 1]?.text === '(';
    if (takesCondition || token.text === 'given') open.push({ brackets, indent: token.indent });
    deepest = Math.max(deepest, open.length);
  }
  return deepest;
}
