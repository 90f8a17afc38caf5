// npm run underscores [-- SOURCE...] [--misses]: prints the share of underscores that pages explain.
import { Command } from 'commander';
import { toBlocks } from '../../src/core/blocks.ts';
import { startRun } from '../../scripts/integration/run.ts';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { type Finding, surveyUnderscores, underscoresElsewhere } from './coverage.ts';

async function report(sources: string[], options: { misses?: boolean }) {
  const { threads } = await startRun({ sources }).ingest();
  const blocks = threads.flatMap(({ posts }) => posts.flatMap(({ body }) => toBlocks(body)));
  const findings = surveyUnderscores(blocks);
  const explained = findings.filter(({ isExplained }) => isExplained);
  const missed = findings.filter(({ isExplained }) => !isExplained);

  const share = findings.length > 0 ? ` (${((100 * explained.length) / findings.length).toFixed(1)}%)` : '';
  say(`Explained: ${explained.length} of ${findings.length} in Scala blocks and REPL inputs${share}`);
  sayCounts(tally(explained));
  say(`Not explained: ${missed.length}`);
  sayCounts(tally(missed));
  say('In other blocks, not counted:');
  sayCounts(underscoresElsewhere(blocks));
  if (options.misses)
    for (const { outcome, line } of missed) say(`${outcome}: ${JSON.stringify(line.trim())}`);
}

function tally(findings: Finding[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { outcome } of findings) counts[outcome] = (counts[outcome] ?? 0) + 1;
  return counts;
}

function sayCounts(counts: Record<string, number>): void {
  for (const [label, count] of Object.entries(counts).sort(([, a], [, b]) => b - a))
    say(`${String(count).padStart(6)}  ${label}`);
}

await reportingErrors(() =>
  new Command('npm run underscores --')
    .argument('[sources...]', 'files or folders, as for a build')
    .option('--misses', 'list the line of each underscore that is not explained')
    .action(report)
    .parseAsync(),
);
