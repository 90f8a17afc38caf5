/** Returns the value at `point` and writes its slope into `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

const REMEMBERED_STEPS = 8;
const MOST_STEPS = 120;
/** The search ends when a step gains less than this share of the value. */
const LEAST_GAIN = 1e-4;
const SHORTEST_STRIDE = 1e-8;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

function add(target: Float64Array, factor: number, other: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i]! += factor * other[i]!;
  return target;
}

interface Step {
  moved: Float64Array;
  turned: Float64Array;
  curvature: number;
}

/** The gradient, corrected for the curvature that the latest steps met. */
function ascent(gradient: Float64Array, history: Step[]): Float64Array {
  const rest = gradient.slice();
  const shares = history.map(({ moved, turned, curvature }) => {
    const share = dot(moved, rest) / curvature;
    add(rest, -share, turned);
    return share;
  });
  const [latest] = history;
  const scale = latest
    ? latest.curvature / dot(latest.turned, latest.turned)
    : 1 / Math.sqrt(dot(rest, rest) || 1);
  const direction = add(new Float64Array(rest.length), scale, rest);
  for (const [n, { moved, turned, curvature }] of [...history.entries()].reverse())
    add(direction, shares[n]! - dot(turned, direction) / curvature, moved);
  return direction;
}

/** Finds the lowest point of a convex function by L-BFGS, starting from zero. */
export function minimise(objective: Objective, size: number): Float64Array {
  const visit = (point: Float64Array) => {
    const gradient = new Float64Array(size);
    return { point, gradient, value: objective(point, gradient) };
  };
  let here = visit(new Float64Array(size));
  let history: Step[] = [];
  for (let step = 0; step < MOST_STEPS; step++) {
    const direction = ascent(here.gradient, history);
    let next = visit(add(here.point.slice(), -1, direction));
    for (let stride = 0.5; !(next.value < here.value); stride /= 2) {
      if (stride < SHORTEST_STRIDE) return here.point;
      next = visit(add(here.point.slice(), -stride, direction));
    }
    if (here.value - next.value < LEAST_GAIN * next.value) return next.point;
    const moved = add(next.point.slice(), -1, here.point);
    const turned = add(next.gradient.slice(), -1, here.gradient);
    history = [{ moved, turned, curvature: dot(moved, turned) }, ...history].slice(0, REMEMBERED_STEPS);
    here = next;
  }
  return here.point;
}
