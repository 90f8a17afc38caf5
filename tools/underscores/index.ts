// npm run underscores [-- SOURCE...] [--misses]: prints the share of underscores that pages explain.
import { Command } from 'commander';
import { toBlocks } from '../../src/core/blocks.ts';
import { startRun } from '../../scripts/integration/run.ts';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { surveyUnderscores, underscoresElsewhere } from './coverage.ts';

async function report(sources: string[], options: { misses?: boolean }) {
  const { threads } = await startRun({ sources }).ingest();
  const blocks = threads.flatMap(({ posts }) => posts.flatMap(({ body }) => toBlocks(body)));
  const findings = surveyUnderscores(blocks);
  const explained = findings.filter(({ isExplained }) => isExplained);
  const missed = findings.filter(({ isExplained }) => !isExplained);

  const share = findings.length > 0 ? ` (${((100 * explained.length) / findings.length).toFixed(1)}%)` : '';
  say(`Explained: ${explained.length} of ${findings.length} in Scala blocks and REPL inputs${share}`);
  sayCounts(explained.map(({ outcome }) => outcome));
  say(`Not explained: ${missed.length}`);
  sayCounts(missed.map(({ outcome }) => outcome));
  say('In other blocks, not counted:');
  sayCounts(underscoresElsewhere(blocks));
  if (options.misses)
    for (const { outcome, line } of missed) say(`${outcome}: ${JSON.stringify(line.trim())}`);
}

function sayCounts(labels: string[]): void {
  const groups = [...Map.groupBy(labels, (label) => label)].sort(([, a], [, b]) => b.length - a.length);
  for (const [label, { length }] of groups) say(`${String(length).padStart(6)}  ${label}`);
}

await reportingErrors(() =>
  new Command('npm run underscores --')
    .argument('[sources...]', 'files or folders, as for a build')
    .option('--misses', 'list the line of each underscore that is not explained')
    .action(report)
    .parseAsync(),
);
