import { existsSync } from 'node:fs';
import type { Config } from '../config/index.ts';
import { chooseSources } from '../choose-sources.ts';
import type { FilterFlags } from '../../ingest/read/filter.ts';
import { STARTER } from '../../lib/paths.ts';
import { LEDGER_FILE } from './ledger.ts';

export interface LedgerFlags extends FilterFlags {
  curation: boolean;
  ledger?: string;
  withdraw?: boolean;
}

/** The ledger of the site that this run builds, if it has one. Other sources, or none of the corrections, make another site. */
export function chooseLedger(sources: string[], config: Config, flags: LedgerFlags): string | undefined {
  if (flags.ledger) return flags.ledger;
  const { paths, areOwn } = chooseSources(sources, config, flags);
  if (!areOwn || !flags.curation) return undefined;
  return config.sources || (existsSync(LEDGER_FILE) && !paths.includes(STARTER)) ? LEDGER_FILE : undefined;
}
