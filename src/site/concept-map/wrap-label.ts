import { shorten } from '../../core/wording.ts';
import { LINE_LENGTH } from './measures.ts';

/** A title on one line, or on two of near equal length. What still does not fit is cut. */
export function wrapLabel(title: string): string[] {
  if (title.length <= LINE_LENGTH) return [title];
  const halves = Array.from(title.matchAll(/[ -]/g), ({ index }) => [
    title.slice(0, index + 1).trim(),
    title.slice(index + 1),
  ]);
  const longest = (lines: string[]) => Math.max(...lines.map(({ length }) => length));
  const [best = [title]] = halves.sort((a, b) => longest(a) - longest(b));
  return best.map((line) => shorten(line, LINE_LENGTH));
}
