// How a correction names a thread and its lines without quoting them.
import { digest, idOfOpening, lettersOf } from '../shared/fingerprint.ts';
import { isContent, type Line } from '../shared/layout.ts';

const MARK_LENGTH = 5;

/** Returns a function that gives the mark of each next line of a thread: `h7k2m`, and `h7k2m~2` when it recurs. */
export function lineMarker(): (line: Line) => string | undefined {
  const counts = new Map<string, number>();
  return ({ text }) => {
    const squashed = text.normalize('NFKC').replace(/\s+/g, '').replaceAll('@', '#');
    if (!squashed) return undefined;
    const mark = digest(squashed, MARK_LENGTH);
    const count = (counts.get(mark) ?? 0) + 1;
    counts.set(mark, count);
    return count === 1 ? mark : `${mark}~${count}`;
  };
}

/** The marks of one thread's lines, counted from its question's first line, since a copy may lack the title. */
export function marksOf(thread: readonly Line[]): Map<Line, string> {
  const markOf = lineMarker();
  const marks = new Map<Line, string>();
  for (const line of thread.slice(Math.max(0, thread.findIndex(isContent)))) {
    const mark = markOf(line);
    if (mark) marks.set(line, mark);
  }
  return marks;
}

export function questionOf(thread: readonly Line[]): string {
  const content = thread.filter(isContent);
  const end = content.findIndex(({ starts }, at) => at > 0 && starts.value !== 'nothing');
  return content
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => text)
    .join('\n');
}

/** The id that one thread's lines will get. */
export const idOfLines = (thread: readonly Line[]) => idOfOpening(lettersOf(questionOf(thread)));
