import { join } from 'node:path';
import { count } from '../../../src/core/wording.ts';
import { DEFAULT_OUT, openWorkspace, WORK_FOLDER } from '../../integration/workspace.ts';
import { openCache } from '../../lib/cache/index.ts';
import { loadConfig } from '../../course/config/index.ts';
import { loadGuides } from '../../course/guides/shipped.ts';
import { writeCollection } from '../../ingest/emit/write-collection.ts';
import { writeExport } from '../../ingest/emit/write-export.ts';
import { ingest, type IngestOptions } from '../../ingest/index.ts';
import { chooseSources, OWN_SOURCES } from '../../course/choose-sources.ts';
import { type FilterFlags, filterOfRun } from '../../ingest/read/filter.ts';
import { commandLine } from '../../lib/invocation.ts';
import { assertSpared } from '../../course/spare-sources.ts';
import { withOwnGuides } from '../../course/guides/index.ts';
import { packageRoot } from '../../lib/paths.ts';
import { step } from '../../lib/progress/index.ts';
import { writeTimingsOnExit } from '../../lib/progress/timings.ts';
import { say, warn } from '../../lib/terminal.ts';

export interface IngestFlags extends FilterFlags {
  sourceSite?: string;
  json?: string;
  timings?: string;
  strict?: boolean;
  curation: boolean;
  cache?: boolean;
}

export async function ingestCommand(sources: string[], flags: IngestFlags): Promise<void> {
  const { threads } = await ingestAndReport(sources, flags);
  step('Writing threads', () =>
    writeCollection(threads, openWorkspace(DEFAULT_OUT, { cache: true }).threadsDir),
  );
}

export async function ingestAndReport(
  sources: string[],
  flags: IngestFlags,
  { zipFile, ...hooks }: Pick<IngestOptions, 'onLayout' | 'keepNames'> & { zipFile?: string } = {},
) {
  const { json, timings, curation } = flags;
  const config = loadConfig();
  const { paths, announcement, areOwn } = chooseSources(sources, config, flags);
  say(announcement);
  assertSpared(paths, { '--json': json, '--zip': zipFile, '--timings': timings });
  if (timings) writeTimingsOnExit(timings);
  let warnings = 0;
  const warnAndCount = (message: string) => {
    warnings++;
    warn(message);
  };
  const cache = openCache(join(WORK_FOLDER, 'ingest'), { reuse: flags.cache });
  const shipped = () => cache.namespace('guides')(packageRoot, loadGuides);
  const guides = step('Loading guides', () => withOwnGuides(shipped(), warnAndCount));
  const { threads, files, repeats, faults } = await ingest(paths, {
    guides,
    cache,
    curation,
    strict: flags.strict,
    filter: filterOfRun(config, flags),
    sourceSite: flags.sourceSite ?? config.sourceSite,
    inform: say,
    ...hooks,
    warn: warnAndCount,
  });
  if (json) step('Writing JSON', () => writeExport(threads, json));

  const merged = `${count(repeats, 'repeat')} merged`;
  say([count(files, 'file'), count(threads.length, 'thread'), merged, count(warnings, 'warning')].join(', '));
  if (threads.every((thread) => thread.sample)) {
    const command = commandLine('start', 'path/to/files');
    say(`To build from your own files, run "${command}", or put them in ${OWN_SOURCES}/.`);
  }
  return { threads, guides, config, faults, readsOwnSources: areOwn };
}
