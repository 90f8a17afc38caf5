import type { Thread } from '../../../src/core/model.ts';
import { type Cache, NO_CACHE } from '../../lib/cache/index.ts';
import { type Absorb, correctThreads } from './correct-threads.ts';
import { byOpening } from './find-openings.ts';
import { type Finding, noteFinding, startProgress, type Unapplied, unappliedParts } from './progress.ts';
import { type FiledCorrection, readCorrections } from './read-corrections.ts';

export { correctLayout } from './correct-layout.ts';
export { openingIds } from './find-openings.ts';
export { type Correction, printCorrection } from './correction.ts';
export { idOfLines, marksOf } from './marks.ts';
export type { Unapplied } from './progress.ts';

/** An editor's corrections, for one run of the pipeline. */
export interface Curation {
  corrections: FiledCorrection[];
  /** Those that may apply to a file with these `openingIds`. */
  concerning(ids: readonly string[]): FiledCorrection[];
  /** Takes in what `correctLayout` found in one file. */
  note(findings: readonly Finding[]): void;
  /** Merges, retitles, retags and hides threads. */
  correctThreads(threads: readonly Thread[], absorb: Absorb): Thread[];
  /** What applied to nothing. Ask after `correctThreads`. */
  unapplied(): Unapplied[];
  /** The files of corrections whose thread was found only in a structured source. */
  foundInExports(): string[];
}

/** A later folder overrides an earlier one for the same thread; a missing folder holds no corrections. */
export function loadCuration(
  folders: readonly string[],
  knownConcepts?: Iterable<string>,
  cache: Cache = NO_CACHE,
): Curation {
  const corrections = readCorrections(folders, knownConcepts, cache);
  const progress = new Map(corrections.map((correction) => [correction.thread, startProgress(correction)]));
  const opening = byOpening(corrections);

  return {
    corrections,
    concerning: (ids) => [...new Set(ids.filter((id) => opening.has(id)))].flatMap((id) => opening.get(id)!),
    note(findings) {
      for (const finding of findings) noteFinding(progress.get(finding.thread)!, finding);
    },
    correctThreads: (threads, absorb) => correctThreads(threads, [...progress.values()], absorb),
    unapplied: () => [...progress.values()].flatMap(unappliedParts),
    foundInExports: () =>
      [...progress.values()].flatMap((state) =>
        state.isStructured && !state.foundLines ? state.correction.file : [],
      ),
  };
}
