// npm run fit [-- FOLDER]: fits the structure models to all labelled pages and writes their weights.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { reportingErrors, say } from '../terminal.ts';
import { structureFitter } from './fit/structure-fitter.ts';
import { dataSetsIn, labelledPages } from './labelled-pages.ts';

await reportingErrors(async () => {
  const pages = dataSetsIn(process.argv[2]).flatMap(labelledPages);
  for (const [name, weights] of Object.entries(structureFitter(pages)(pages))) {
    const filepath = fileURLToPath(
      new URL(`../ingest/restore/structure/weights/${name}.json`, import.meta.url),
    );
    writeFileSync(
      filepath,
      await format(JSON.stringify(weights), { ...(await resolveConfig(filepath)), filepath }),
    );
  }
  say(`Fitted the structure models to ${pages.length} pages.`);
});
