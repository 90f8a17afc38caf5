// npm run fit [-- FOLDER]: fits the structure models and the tagger to all labelled pages and writes their weights.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { inPackage } from '../../scripts/lib/paths.ts';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { conceptExamples } from './concept-examples.ts';
import { fitWeights } from './concepts.ts';
import { structureFitter } from './fit/structure-fitter.ts';
import { DATA_FOLDER, dataSetsIn, labelledPages } from './labelled-pages.ts';

async function writeJson(path: string, json: string): Promise<void> {
  const filepath = inPackage(path);
  writeFileSync(filepath, await format(json, { ...(await resolveConfig(filepath)), filepath }));
}

await reportingErrors(async () => {
  const folder = process.argv[2] ?? DATA_FOLDER;
  const pages = dataSetsIn(folder).flatMap(labelledPages);
  const threads = conceptExamples(folder);
  for (const [name, weights] of Object.entries(structureFitter(pages)(pages)))
    await writeJson(`scripts/ingest/restore/structure/weights/${name}.json`, JSON.stringify(weights));
  await writeJson('scripts/ingest/tag/weights.json', JSON.stringify(fitWeights(threads), null, 2));
  say(`Fitted the structure models to ${pages.length} pages and the tagger to ${threads.length} threads.`);
});
