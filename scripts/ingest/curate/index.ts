import type { Thread } from '../../../src/core/model.ts';
import { NO_CACHE } from '../../lib/cache/index.ts';
import { type Absorb, correctThreads } from './correct-threads.ts';
import { byOpening } from './find-openings.ts';
import { type Finding, noteFinding, startProgress, unappliedParts } from './progress.ts';
import { readCorrections } from './read-corrections.ts';

export { correctLayout } from './correct-layout.ts';
export { openingIds } from './find-openings.ts';
export { type Correction, printCorrection } from './correction.ts';
export { idOfLines, marksOf } from './marks.ts';
export type { Unapplied } from './progress.ts';

/** An editor's corrections, for one run of the pipeline. */
export type Curation = ReturnType<typeof loadCuration>;

/** A later folder overrides an earlier one for the same thread; a missing folder holds no corrections. */
export function loadCuration(folders: readonly string[], knownConcepts?: Iterable<string>, cache = NO_CACHE) {
  const corrections = readCorrections(folders, knownConcepts, cache);
  const progress = new Map(corrections.map((correction) => [correction.thread, startProgress(correction)]));
  const opening = byOpening(corrections);

  return {
    corrections,
    /** Those that may apply to a file with these `openingIds`. */
    concerning: (ids: string[]) =>
      [...new Set(ids.filter((id) => opening.has(id)))].flatMap((id) => opening.get(id)!),
    /** Takes in what `correctLayout` found in one file. */
    note(findings: readonly Finding[]) {
      for (const finding of findings) noteFinding(progress.get(finding.thread)!, finding);
    },
    correctThreads: (threads: readonly Thread[], absorb: Absorb) =>
      correctThreads(threads, [...progress.values()], absorb),
    /** What applied to nothing. Ask after `correctThreads`. */
    unapplied: () => [...progress.values()].flatMap(unappliedParts),
    /** The files of corrections whose thread was found only in a structured source. */
    foundInExports: () =>
      [...progress.values()].flatMap((state) =>
        state.isStructured && !state.foundLines ? state.correction.file : [],
      ),
  };
}
