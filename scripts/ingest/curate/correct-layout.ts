import { idsOfText } from '../shared/fingerprint.ts';
import type { Layout } from '../shared/layout.ts';
import { correctLines, splitLines } from './correct-lines.ts';
import { findOpenings, OPENING_ID_LENGTH } from './find-openings.ts';
import { findThreads } from './find-threads.ts';
import { questionOf } from './marks.ts';
import type { Finding } from './progress.ts';
import type { FiledCorrection } from './read-corrections.ts';

/** Splits, joins and re-marks the lines of one file, and tells what became of each correction there. */
export function correctLayout(
  layout: Layout,
  corrections: readonly FiledCorrection[],
): { layout: Layout; findings: Finding[] } {
  const openings = corrections.length > 0 ? findOpenings(layout.lines, corrections) : [];
  if (openings.length === 0) return { layout, findings: [] };
  const lines = layout.lines.map((line) => ({ ...line }));
  const splits = findThreads(layout.lines, openings).map((extent): Finding => ({
    thread: extent.correction.thread,
    applied: splitLines(lines, extent),
  }));
  const copies = findThreads(lines, openings).map((extent, index, extents): Finding => {
    const { correction, at, end } = extent;
    const previous = extents[index - 1];
    const applied = correctLines(lines, extent);
    const ids = idsOfText(questionOf(lines.slice(at, end)));
    return {
      thread: correction.thread,
      applied,
      ids: correction.thread.length > OPENING_ID_LENGTH ? ids : [ids[0]],
      rival: previous?.at === at && previous.correction !== correction ? previous.correction.file : undefined,
    };
  });
  return { layout: { ...layout, lines }, findings: [...splits, ...copies] };
}
