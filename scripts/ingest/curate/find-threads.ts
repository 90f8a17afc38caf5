import { isContent, type Line } from '../shared/layout.ts';
import type { Opening } from './find-openings.ts';
import { lineMarker } from './marks.ts';

/** Longer than any real thread; it bounds the search for a last line that is no longer there. */
const MAX_THREAD_LINES = 5000;

/** One copy of a corrected thread, as indexes into its file's lines. */
export interface Extent extends Opening {
  /** Its title line, or `at` when it has none. */
  start: number;
  /** Just past its last line. */
  end: number;
  /** Whether `end` comes from the correction's `through`. */
  closed: boolean;
}

function startOf(lines: readonly Line[], at: number): number {
  for (let before = at; ; before--) {
    const line = lines[before];
    if (!line || (before < at && isContent(line))) return at;
    if (line.starts.value === 'thread') return before;
  }
}

function findEnd(lines: readonly Line[], { at, correction }: Opening, limit: number): number | undefined {
  if (!correction.through) return undefined;
  const { prose = [], code = [], furniture = [] } = correction;
  const remarked = [...prose, ...code, ...furniture];
  const markOf = lineMarker();
  for (const [offset, line] of lines.slice(at, Math.min(limit, at + MAX_THREAD_LINES)).entries()) {
    const mark = markOf(line);
    // A shorter copy lacks the last line, and must not swallow the next thread in search of a `}`.
    if (line.role.value === 'title' && !remarked.some((range) => range.split('..').includes(mark ?? '')))
      break;
    if (offset > 0 && line.starts.value === 'thread' && line.starts.from === 'corrected') break;
    if (mark === correction.through) return at + offset + 1;
  }
  return undefined;
}

export function nextStart(lines: readonly Line[], at: number): number {
  let next = at + 1;
  while (next < lines.length && lines[next]?.starts.value !== 'thread') next++;
  return next;
}

function isUnderTitle(lines: readonly Line[], at: number): boolean {
  while (at > 0 && lines[at]?.starts.value !== 'thread') at--;
  return lines[at]?.role.value === 'title';
}

/** Tells the true starts among the openings from mere quotations, and finds where each thread ends. */
export function findThreads(lines: readonly Line[], openings: readonly Opening[]): Extent[] {
  // Backwards, so that no thread runs on into another whose first and last lines are both known.
  const candidates: Extent[] = [];
  let following: Extent | undefined;
  for (const opening of openings.toReversed()) {
    const limit = following && following.correction !== opening.correction ? following.start : lines.length;
    const end = findEnd(lines, opening, following?.at === opening.at ? lines.length : limit);
    const start = startOf(lines, opening.at);
    const extent = { ...opening, start, end: end ?? nextStart(lines, opening.at), closed: end !== undefined };
    const splits = lines[start]?.starts.value !== 'thread';
    if (splits && !extent.closed && isUnderTitle(lines, start)) continue;
    candidates.push(extent);
    if (extent.closed) following = extent;
  }

  const extents: Extent[] = [];
  for (const extent of candidates.reverse()) {
    const previous = extents.at(-1);
    if (previous && extent.at > previous.at && extent.at < previous.end) {
      if (previous.closed || previous.correction === extent.correction) continue;
      previous.end = extent.start;
    }
    extents.push(extent);
  }
  return extents;
}
