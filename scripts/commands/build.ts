import { count } from '../../src/wording.ts';
import { buildSite } from '../build/index.ts';
import { assertReplaceable } from '../build/output-folder.ts';
import { resolveAddress } from '../build/site-address.ts';
import { say } from '../terminal.ts';
import { ingestAndReport, type IngestFlags } from './ingest.ts';

export interface BuildFlags extends IngestFlags {
  out: string;
  base?: string;
  site?: string;
  cache: boolean;
}

export async function buildCommand(sources: string[], flags: BuildFlags): Promise<void> {
  const { out, cache } = flags;
  const address = resolveAddress(flags);
  assertReplaceable(out);
  const content = await ingestAndReport(sources, flags);
  const pages = await buildSite(content, { ...address, out, cache });
  say(`Built ${count(pages, 'page')} in ${out}`);
}
