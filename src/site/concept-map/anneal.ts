// Dagre stops at the first order that it cannot better. Annealing from there removes most of its crossings.

/** A box, or an edge's lane, in a column. */
export interface Slot {
  id: string;
  /** Counted from the middle of its column. */
  row: number;
  left: Slot[];
  right: Slot[];
}

const ROUNDS = 5000;
/** Costs are in crossings: a swap that costs the temperature is taken about one time in three. */
const FIRST_TEMPERATURE = 1.2;
const LAST_TEMPERATURE = 0.05;
/** Steep edges are hard to follow. An edge costs this for the square of the rows that it climbs. */
const STEEPNESS_COST = 0.01;

/** Reorders each column in place. */
export function anneal(columns: Slot[][]): void {
  for (const column of columns) column.forEach((slot, index) => (slot.row = index - (column.length - 1) / 2));
  // Seeded, so that the same concepts always give the same map.
  let seed = 1;
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  for (let round = 0; round < ROUNDS; round++) {
    const temperature = FIRST_TEMPERATURE + ((LAST_TEMPERATURE - FIRST_TEMPERATURE) * round) / ROUNDS;
    for (const column of columns) {
      for (let swaps = 1; swaps < column.length; swaps++) {
        const at = Math.floor(random() * (column.length - 1));
        const upper = column[at];
        const lower = column[at + 1];
        if (!upper || !lower) continue;
        const cost =
          swapCost(upper.row, upper.left, lower.left) + swapCost(upper.row, upper.right, lower.right);
        if (cost > 0 && random() > Math.exp(-cost / temperature)) continue;
        column[at] = lower;
        column[at + 1] = upper;
        lower.row--;
        upper.row++;
      }
    }
  }
}

/** The cost, on one side, of swapping the slot in `row` with the one below, given their neighbours there. */
function swapCost(row: number, ofUpper: Slot[], ofLower: Slot[]): number {
  const steepening = (neighbour: Slot) => STEEPNESS_COST * (2 * (row - neighbour.row) + 1);
  let cost = 0;
  for (const a of ofUpper) {
    cost += steepening(a);
    for (const b of ofLower) cost += Math.sign(b.row - a.row);
  }
  for (const b of ofLower) cost -= steepening(b);
  return cost;
}
