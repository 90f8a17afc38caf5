import { existsSync } from 'node:fs';
import type { Config } from '../config/index.ts';
import type { Sources } from '../choose-sources.ts';
import type { FilterFlags } from '../../ingest/read/filter.ts';
import { STARTER } from '../../lib/paths.ts';
import { LEDGER_FILE } from './ledger.ts';

export interface LedgerFlags extends FilterFlags {
  curation?: boolean;
  ledger?: string;
  withdraw?: boolean;
}

/** The ledger of the site that this run builds, if it has one. Other sources, or none of the corrections, make another site. */
export function chooseLedger(
  { paths, areOwn }: Sources,
  config: Config,
  flags: LedgerFlags,
): string | undefined {
  if (flags.ledger) return flags.ledger;
  if (!areOwn || flags.curation === false) return undefined;
  return config.sources || (existsSync(LEDGER_FILE) && !paths.includes(STARTER)) ? LEDGER_FILE : undefined;
}
