import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { mergeRepeats } from '../ingest/dedupe/index.ts';
import { writeExport } from '../ingest/emit/write-export.ts';
import type { Layout } from '../ingest/layout.ts';
import { linkThreads } from '../ingest/link/index.ts';
import { assembleThreads } from '../ingest/restore/assemble.ts';
import type { DataSet } from './labelled-pages.ts';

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
export function runScorer(scorer: string, set: DataSet, layouts: Layout[], misses: boolean) {
  const folder = mkdtempSync(join(tmpdir(), 'scala-answers-eval-'));
  try {
    const file = join(folder, 'export.json');
    const threads = mergeRepeats(layouts.flatMap((layout) => assembleThreads(layout)));
    writeExport(
      linkThreads(threads, () => false),
      file,
    );
    const options = ['--json', ...(misses ? ['--misses'] : [])];
    const output = execFileSync(process.execPath, [scorer, file, set.labels, set.texts, ...options], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const scores = scoresSchema.parse(JSON.parse(output));
    delete scores.concepts;
    return scores;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
