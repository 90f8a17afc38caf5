import { count } from '../../src/wording.ts';
import { buildSite } from '../build/index.ts';
import { assertReplaceable } from '../build/output-folder.ts';
import { resolveAddress } from '../build/site-address.ts';
import { chooseZipFile, writeZip } from '../publish/offline/zip.ts';
import { say } from '../terminal.ts';
import { ingestAndReport, type IngestFlags } from './ingest.ts';

export interface BuildFlags extends IngestFlags {
  out: string;
  base?: string;
  site?: string;
  cache: boolean;
  zip?: string | true;
}

export async function buildCommand(sources: string[], flags: BuildFlags): Promise<void> {
  const { out, cache } = flags;
  const address = resolveAddress(flags);
  assertReplaceable(out);
  const zipFile = flags.zip && chooseZipFile(flags.zip, out);
  const content = await ingestAndReport(sources, flags);
  const pages = await buildSite(content, { ...address, out, cache });
  say(`Built ${count(pages, 'page')} in ${out}`);
  if (!zipFile) return;
  writeZip(out, zipFile);
  say(`Packed it as ${zipFile}`);
}
