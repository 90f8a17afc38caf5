import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { count } from '../../../src/core/wording.ts';
import { readCorrections } from '../../ingest/curate/read-corrections.ts';
import type { Layout } from '../../ingest/shared/layout.ts';
import { curationFolders } from '../../ingest/curate/report-unapplied.ts';
import { messageOf, UserError } from '../../lib/errors.ts';
import { REPORT_TITLE, reviewReport } from '../review/index.ts';
import type { Options } from '../../integration/options.ts';
import { startRun } from '../../integration/run.ts';
import { say } from '../../lib/terminal.ts';

export async function reviewCommand(flags: Options & { out: string }): Promise<void> {
  const layouts: Layout[] = [];
  const { threads } = await startRun(flags).ingest({ onLayout: (layout) => layouts.push(layout) });
  const corrections = readCorrections(flags.curation ? curationFolders() : []);
  const { html, doubts } = await reviewReport({ layouts, threads, corrections });
  writeReport(flags.out, html);
  say(`Wrote ${flags.out}, with ${count(doubts, 'decision')} to check. Open it in a browser.`);
}

function writeReport(file: string, html: string): void {
  try {
    if (existsSync(file) && !readFileSync(file, 'utf8').includes(`<title>${REPORT_TITLE}</title>`))
      throw new Error('it exists and is not an earlier report');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, html);
  } catch (error) {
    throw new UserError(`${file}: cannot be written: ${messageOf(error)}`, 'Name another file with --out.');
  }
}
