// npm run eval [-- FOLDER] [--misses]: prints the scores of restoration and tagging on data left out of the fit.
import { join } from 'node:path';
import { Command } from 'commander';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { calibration } from './calibration.ts';
import { conceptExamples } from './concept-examples.ts';
import { scoreTags, tagHeldOut } from './concepts.ts';
import { crossValidate, FOLDS } from './cross-validate.ts';
import { DATA_FOLDER, dataSetsIn, labelledPages, requirePath } from './labelled-pages.ts';
import { runScorer } from './run-scorer.ts';

function evaluate(folder: string, options: { misses?: boolean }) {
  const sets = dataSetsIn(folder);
  const scorer = requirePath(join(folder, 'tools/score-ingest.mjs'));
  const pages = sets.flatMap(labelledPages);
  const layouts = crossValidate(sets, pages);
  for (const [set, ofSet] of layouts) {
    const { scores, misses } = runScorer(scorer, set, ofSet);
    if (options.misses) for (const miss of misses) say(miss);
    if (set.name === 'corpus') scores.concepts = scoreTags(tagHeldOut(conceptExamples(folder)));
    say(`${set.name}: ${FOLDS}-fold cross-validation by file, no corrections`);
    console.table(scores);
  }
  say('Confidence against the share of right decisions, in both sets');
  console.table(calibration(pages, [...layouts.values()].flat()));
}

await reportingErrors(() =>
  new Command('npm run eval --')
    .argument('[folder]', 'the labelled data', DATA_FOLDER)
    .option('--misses', 'list each error of structure')
    .action(evaluate)
    .parseAsync(),
);
