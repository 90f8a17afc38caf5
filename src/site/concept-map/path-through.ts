import { ARROW_LENGTH, BOX, type Point } from './measures.ts';

/**
 * An SVG path from the first box to the last. It bends only in the gaps, and crosses a column along the lane kept
 * for it there, so it never runs through a label.
 */
export function pathThrough(points: Point[]): string {
  const half = BOX.width / 2;
  return points
    .map((point, index) => {
      const [y, previous] = [Math.round(point.y), points[index - 1]];
      if (!previous) return `M${point.x + half} ${y}`;
      const isLast = index === points.length - 1;
      const [start, end] = [previous.x + half, point.x - half - (isLast ? ARROW_LENGTH : 0)];
      const middle = (start + end) / 2;
      const curve = `C${middle} ${Math.round(previous.y)} ${middle} ${y} ${end} ${y}`;
      return isLast ? curve : `${curve}H${point.x + half}`;
    })
    .join('');
}
