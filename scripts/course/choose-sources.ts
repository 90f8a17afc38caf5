import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Config, CONFIG_FILE } from './config/index.ts';
import { STARTER } from '../lib/paths.ts';
import { UserError } from '../lib/errors.ts';
import { type FilterFlags, filterOfRun, isSameFilter } from '../ingest/read/filter.ts';
import { findFiles } from '../ingest/read/find-files.ts';

export interface Sources {
  paths: string[];
  /** The first line that a run prints. */
  announcement: string;
  /** True when they are what the folder builds with no SOURCE or filter given. Only then do its ledger and short names apply. */
  areOwn: boolean;
}

export const OWN_SOURCES = 'sources';

export function chooseSources(given: string[], config: Config, flags: FilterFlags = {}): Sources {
  const own = ownSources(config);
  // Trying another filter must not withdraw the threads that it leaves out.
  const filteredAsUsual = isSameFilter(filterOfRun(config, flags), config);
  if (given.length > 0)
    return {
      paths: given,
      announcement: `Reading ${given.join(', ')}`,
      areOwn: filteredAsUsual && areSame(given, own.paths),
    };
  config.sources?.forEach((path, index) => {
    if (!existsSync(path))
      throw new UserError(`${config.placeOf('sources', index)}: sources: ${path}: no such file or folder.`);
  });
  return { ...own, areOwn: filteredAsUsual };
}

function ownSources({ sources }: Config): Omit<Sources, 'areOwn'> {
  if (sources)
    return { paths: sources, announcement: `Reading ${sources.join(', ')}, as ${CONFIG_FILE} says` };
  if (existsSync(OWN_SOURCES) && findFiles([OWN_SOURCES]).length > 0) {
    return { paths: [OWN_SOURCES], announcement: `Reading ${OWN_SOURCES}/` };
  }
  return { paths: [STARTER], announcement: 'Reading starter/, the samples, because no source was given' };
}

const realPaths = (paths: string[]) =>
  new Set(paths.map((path) => (existsSync(path) ? realpathSync(path) : resolve(path))));

const areSame = (some: string[], others: string[]) =>
  realPaths(some).symmetricDifference(realPaths(others)).size === 0;
