import { type Decision, isContent, type Line } from '../shared/layout.ts';
import type { Correction } from './correction.ts';
import { type Extent, nextStart } from './find-threads.ts';
import { lineMarker } from './marks.ts';

const ROLES = ['code', 'prose', 'furniture'] as const;

const corrected = <T>(value: T): Decision<T> => ({ value, from: 'corrected', confidence: 1 });

function placesOf(body: readonly Line[]): Map<string | undefined, number> {
  const markOf = lineMarker();
  return new Map(body.map((line, place) => [markOf(line), place]));
}

/** Makes each line that a field lists start something else. Returns the entries that applied. */
function setStarts(
  body: Line[],
  correction: Correction,
  field: 'split' | 'answers' | 'continues',
  starts: Line['starts']['value'],
): string[] {
  const marks = correction[field];
  if (!marks) return [];
  const places = placesOf(body);
  return marks.flatMap((mark) => {
    const place = places.get(mark);
    const line = place ? body[place] : undefined;
    if (!line || !isContent(line)) return [];
    line.starts = corrected(starts);
    return [`${field}: ${mark}`];
  });
}

function correctRoles(body: Line[], correction: Correction): string[] {
  const places = placesOf(body);
  const ranges = ROLES.flatMap((role) =>
    (correction[role] ?? []).flatMap((range) => {
      const ends = range.split('..').map((mark) => places.get(mark));
      const [from, to] = [ends[0], ends.at(-1)];
      if (from === undefined || to === undefined || from > to) return [];
      return [{ role, range, lines: body.slice(from, to + 1) }];
    }),
  );
  // Widest first, so that a narrower range makes an exception to it.
  for (const { role, lines } of ranges.toSorted((a, b) => b.lines.length - a.lines.length)) {
    for (const [at, line] of lines.entries()) {
      const isNamed = at === 0 || at === lines.length - 1;
      const isPageFurniture = line.role.value === 'furniture' && line.role.from !== 'corrected';
      if (line.text.trim() && (isNamed || !isPageFurniture)) line.role = corrected(role);
    }
  }
  return ranges.map(({ role, range }) => `${role}: ${range}`);
}

function correctAnswers(body: Line[], correction: Correction): string[] {
  const applied = setStarts(body, correction, 'answers', 'post');
  // A list that no longer fits the text is not the complete list, so the guesses then stay. So does a start
  // that the source marks: it may open an answer that came after the correction was written.
  if (applied.length === correction.answers?.length) {
    for (const line of body) if (line.starts.from === 'inferred') line.starts = corrected('nothing');
  }
  return [...applied, ...setStarts(body, correction, 'continues', 'nothing')];
}

/** Starts a thread at each line that `split` lists, even where the automatic pass has since found it. */
export function splitLines(lines: Line[], { correction, at, end }: Extent): string[] {
  return setStarts(lines.slice(at, nextStart(lines, end - 1) + 1), correction, 'split', 'thread');
}

/** Corrects one copy of a thread in place. Returns the entries that applied, each as `field: mark`. */
export function correctLines(lines: Line[], { correction, start, at, end, closed }: Extent): string[] {
  const first = lines[start];
  const isMarkedStart = first?.starts.value === 'thread' && first.starts.from === 'source';
  if (first && !isMarkedStart) first.starts = corrected('thread');
  for (const line of lines.slice(start + 1, end)) {
    // A start that a join overrules was at least a change of voice.
    if (line.starts.value === 'thread') line.starts = { ...line.starts, value: 'post', from: 'inferred' };
  }

  const body = lines.slice(at, end);
  return [
    ...(closed ? [`through: ${correction.through}`] : []),
    ...correctRoles(body, correction),
    ...correctAnswers(body, correction),
  ];
}
