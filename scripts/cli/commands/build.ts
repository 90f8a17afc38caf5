import { DEFAULT_TITLE } from '../../../src/site/settings.ts';
import { count } from '../../../src/core/wording.ts';
import { prepareOutput } from '../../publish/output-folder.ts';
import { startBuild } from '../../integration/start-build.ts';
import { addressOfRun, loadConfig } from '../../course/config/index.ts';
import { chooseSources } from '../../course/choose-sources.ts';
import { chooseLedger, type LedgerFlags } from '../../course/ledger/choose-ledger.ts';
import { openLedger } from '../../course/ledger/index.ts';
import { blameGuides } from '../../course/guides/blame-guides.ts';
import { chooseZipFile, writeZip } from '../../publish/offline/zip.ts';
import { step } from '../../lib/progress/index.ts';
import { say, warn } from '../../lib/terminal.ts';
import type { IngestFlags } from './ingest.ts';

export interface BuildFlags extends IngestFlags, LedgerFlags {
  out: string;
  base?: string;
  site?: string;
  cache: boolean;
  zip?: string | true;
}

/** Only a build that `publishes` writes the ledger. A preview just reads it. */
export async function buildCommand(
  sources: string[],
  flags: BuildFlags,
  { publishes = false } = {},
): Promise<void> {
  const { out, cache } = flags;
  const config = loadConfig();
  const { title, licence } = config;
  const address = addressOfRun(config, flags);
  prepareOutput(out, chooseSources(sources, config, flags).paths);
  const zipFile = flags.zip && chooseZipFile(flags.zip, out);
  const ledger = openLedger(chooseLedger(sources, config, flags), {
    writes: publishes,
    withdraw: flags.withdraw,
  });
  await using build = startBuild(out, { cache });
  // Imported only now, so that the other core has work while they load.
  const { ingestAndReport } = await import('./ingest.ts');
  const { hasOwnSite, loadCourseMaterial } = await import('../../course/lists/index.ts');
  const { buildSite } = await import('../../integration/index.ts');
  const ingested = await ingestAndReport(sources, flags, { keepNames: ledger.keepNames, zipFile });
  const { forwards, record } = step('Tracing addresses', () =>
    ledger.publish(ingested.threads, ingested.faults),
  );
  const content = { ...ingested, forwards };
  const material = loadCourseMaterial(content, {
    config,
    site: { ...address, title: title ?? DEFAULT_TITLE, licence },
    isTrial: !content.readsOwnSources && hasOwnSite(),
    warn,
  });
  const pages = await buildSite(
    build,
    { ...content, ...material },
    { ...address, title, licence, beforeSwap: record },
  ).catch((error) => Promise.reject(blameGuides(error, content.guides)));
  say(`Built ${count(pages, 'page')} in ${out}`);
  if (!zipFile) return;
  writeZip(out, zipFile, title);
  say(`Packed it as ${zipFile}`);
}
