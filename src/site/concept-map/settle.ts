import { type Point, ROW_GAP } from './geometry.ts';

/** The centre of a box, or of an edge's lane, and the height that it takes in its column. */
export interface Place extends Point {
  height: number;
}

const SWEEPS = 60;
/** A weak pull to the middle line, as a share of one edge's, keeps unconnected groups together. */
const GRAVITY = 0.05;

/**
 * Slides places up and down, in their order, until the routes through them are as level as they can be. Dagre
 * makes some edges quite straight and leaves others very steep. The top place ends up at 0.
 */
export function settle(routes: Place[][]): void {
  const neighbours = new Map<Place, Place[]>();
  for (const route of routes) {
    for (const [index, place] of route.entries()) {
      const beside = [route[index - 1] ?? [], route[index + 1] ?? []].flat();
      neighbours.set(place, [...(neighbours.get(place) ?? []), ...beside]);
    }
  }
  const places = [...neighbours.keys()].sort((a, b) => a.x - b.x || a.y - b.y);
  const columns = [...Map.groupBy(places, ({ x }) => x).values()];
  for (const place of places) place.y = 0;
  for (let sweep = 0; sweep < SWEEPS; sweep++) for (const column of columns) settleColumn(column, neighbours);
  const top = Math.min(...places.map(({ y, height }) => y - height / 2));
  for (const place of places) place.y = Math.round(place.y - top);
}

/** Each place wants the mean height of its neighbours. Places that would overlap move together, as one stack. */
function settleColumn(column: Place[], neighbours: Map<Place, Place[]>): void {
  const stacks: { members: { place: Place; offset: number }[]; pull: number; weight: number }[] = [];
  let filled = 0;
  for (const place of column) {
    const offset = filled + place.height / 2;
    filled += place.height + ROW_GAP;
    const beside = neighbours.get(place) ?? [];
    const pull = beside.reduce((sum, { y }) => sum + y - offset, -GRAVITY * offset);
    const stack = { members: [{ place, offset }], pull, weight: beside.length + GRAVITY };
    for (let above = stacks.at(-1); above; above = stacks.at(-1)) {
      if (above.pull / above.weight <= stack.pull / stack.weight) break;
      stacks.pop();
      stack.members.push(...above.members);
      stack.pull += above.pull;
      stack.weight += above.weight;
    }
    stacks.push(stack);
  }
  for (const { members, pull, weight } of stacks)
    for (const { place, offset } of members) place.y = offset + pull / weight;
}
