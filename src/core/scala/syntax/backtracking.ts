import type { Mark } from './marks.ts';

/**
 * How deeply the constructs nest that Scala 3's parser may read twice. After `if (a)` it reads on in search of a
 * `then` and comes back, so each level doubles the work. `while (a)` and `given` do likewise.
 */
export function backtrackingDepth(marks: readonly Mark[]): number {
  let open: { brackets: number; indent: number }[] = [];
  let brackets = 0;
  let deepest = 0;
  for (const [index, mark] of marks.entries()) {
    brackets += Number(mark.kind === 'open') - Number(mark.kind === 'close');
    const ends = (indent: number) =>
      mark.indent <= indent && (mark.text === 'else' || (mark.startsLine && mark.kind === 'keyword'));
    open = open.filter((at) => at.brackets < brackets || (at.brackets === brackets && !ends(at.indent)));
    const takesCondition = /^(?:if|while)$/.test(mark.text) && marks[index + 1]?.text === '(';
    if (takesCondition || mark.text === 'given') open.push({ brackets, indent: mark.indent });
    deepest = Math.max(deepest, open.length);
  }
  return deepest;
}
