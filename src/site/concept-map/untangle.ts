import type { Graph } from '@dagrejs/dagre';
import { anneal, type Slot } from './anneal.ts';

/** Reorders dagre's layered graph, whose even ranks are the columns and whose odd ranks are the gaps between. */
export function untangle(layered: Graph): void {
  const rankOf = (id: string): number => layered.node(id).rank;
  const [inColumns = [], inGaps = []] = [0, 1].map((parity) =>
    layered.nodes().filter((id) => rankOf(id) % 2 === parity),
  );
  const slots = new Map(
    inColumns.map((id): [string, Slot] => [id, { id, row: layered.node(id).order, left: [], right: [] }]),
  );
  const spans = inGaps.flatMap((id) => {
    const left = slots.get(layered.predecessors(id)?.[0] ?? '');
    const right = slots.get(layered.successors(id)?.[0] ?? '');
    return left && right ? [{ id, left, right }] : [];
  });
  for (const { left, right } of spans) {
    left.right.push(right);
    right.left.push(left);
  }

  const byRank = <T extends { id: string }>(items: T[]) => [
    ...Map.groupBy(items, ({ id }) => rankOf(id)).values(),
  ];
  const columns = byRank([...slots.values()].sort((a, b) => a.row - b.row));
  anneal(columns);
  spans.sort((a, b) => a.left.row - b.left.row || a.right.row - b.right.row);
  for (const rank of [...columns, ...byRank(spans)])
    rank.forEach(({ id }, order) => (layered.node(id).order = order));
}
