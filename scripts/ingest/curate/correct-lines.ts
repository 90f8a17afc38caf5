import { type Decision, isContent, type Line } from '../layout.ts';
import type { Extent } from './find-threads.ts';
import { lineMarker } from './marks.ts';

const ROLES = ['code', 'prose', 'furniture'] as const;

const corrected = <T>(value: T): Decision<T> => ({ value, from: 'corrected', confidence: 1 });

/** Corrects one copy of a thread in place. Returns the entries that applied, each as `field: mark`. */
export function correctLines(lines: Line[], { correction, start, at, end, closed }: Extent): string[] {
  const body = lines.slice(at, end);
  const markOf = lineMarker();
  const places = new Map(body.map((line, place) => [markOf(line), place]));
  const applied = closed ? [`through: ${correction.through}`] : [];

  const first = lines[start];
  const isMarkedStart = first?.starts.value === 'thread' && first.starts.from === 'source';
  if (first && !isMarkedStart) first.starts = corrected('thread');
  for (const line of lines.slice(start + 1, end)) {
    // A start that a join overrules was at least a change of voice.
    if (line.starts.value === 'thread') line.starts = { ...line.starts, value: 'post', from: 'inferred' };
  }

  for (const role of ROLES) {
    for (const range of correction[role] ?? []) {
      const [from, to = range.includes('..') ? undefined : from] = range
        .split('..')
        .map((mark) => places.get(mark));
      if (from === undefined || to === undefined || from > to) continue;
      for (const line of body.slice(from, to + 1)) if (line.text.trim()) line.role = corrected(role);
      applied.push(`${role}: ${range}`);
    }
  }

  if (!correction.answers) return applied;
  const answers = new Set<number>();
  for (const mark of correction.answers) {
    const place = places.get(mark);
    const line = place ? body[place] : undefined;
    if (!place || !line || !isContent(line)) continue;
    answers.add(place);
    applied.push(`answers: ${mark}`);
  }
  // A list that no longer fits the text is not the complete list, so the other boundaries then stay.
  const isComplete = answers.size === new Set(correction.answers).size;
  for (const [place, line] of body.entries()) {
    if (answers.has(place)) line.starts = corrected('post');
    else if (isComplete && line !== first) line.starts = corrected('nothing');
  }
  return applied;
}
