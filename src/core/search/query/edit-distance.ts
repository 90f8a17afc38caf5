/** Insertions, deletions, changes and swaps of neighbours that turn `a` into `b`; Infinity if above `limit`. */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  if (!x || !y) return x.length + y.length;
  if (limit === 0) return Infinity;
  const after = (fromX: number, fromY: number) => 1 + editDistance(x.slice(fromX), y.slice(fromY), limit - 1);
  const isSwap = x[0] === y[1] && x[1] === y[0];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}
