import { spawnSync } from 'node:child_process';
import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { mergeRepeats } from '../../scripts/ingest/dedupe/index.ts';
import { writeExport } from '../../scripts/ingest/emit/write-export.ts';
import type { Layout } from '../../scripts/ingest/shared/layout.ts';
import { linkThreads } from '../../scripts/ingest/link/index.ts';
import { assembleThreads } from '../../scripts/ingest/restore/assemble.ts';
import { UserError } from '../../scripts/lib/errors.ts';
import type { DataSet } from './labelled-pages.ts';

const NO_GUIDES = { concepts: [], symbols: [], errors: [], notes: [] };

const scoresSchema = z.record(
  z.string(),
  z.object({
    hit: z.number(),
    missed: z.number(),
    spurious: z.number(),
    precision: z.number(),
    recall: z.number(),
    f1: z.number(),
  }),
);

/** Takes layouts through the rest of ingest, with no corrections and no tagging, and has `scorer` judge the export. */
export function runScorer(scorer: string, set: DataSet, layouts: Layout[]) {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'scala-answers-eval-'));
  const file = join(folder.path, 'export.json');
  const threads = mergeRepeats(layouts.flatMap((layout) => assembleThreads(layout)));
  writeExport(
    linkThreads(threads, NO_GUIDES, () => false).map((thread) => ({ ...thread, notes: [] })),
    file,
  );
  const run = spawnSync(process.execPath, [scorer, file, set.labels, set.texts, '--json', '--misses'], {
    encoding: 'utf8',
    // The misses of a large set run to megabytes.
    maxBuffer: Infinity,
  });
  if (run.status !== 0) throw new UserError(`${scorer}: failed: ${run.error?.message ?? run.stderr}`);
  // Nothing was tagged, so what the scorer says of concepts is left out.
  const scores = scoresSchema.parse(JSON.parse(run.stdout));
  delete scores.concepts;
  return { scores, misses: run.stderr.split('\n').filter((line) => line && !line.startsWith('concepts')) };
}
