import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest } from '../../../scripts/lib/manifest.ts';
import { inPackage } from '../../../scripts/lib/paths.ts';
import { siteFiles } from '../../../scripts/lib/site-files.ts';
import type { Timing, Timings } from '../../../scripts/lib/progress/timings.ts';
import type { CatalogueFile } from '../../../src/site/metadata/catalogue-file.ts';
import { type Cost, measureNpm } from './measure.ts';

export interface Built extends Cost {
  site: string;
  threads: CatalogueFile['threads'];
  steps: Timing[];
}

/** Runs `npm run build` as the checkout defines it, but in `folder`, so that no config or cache of the checkout counts. */
export async function ourBuild(folder: string, source: string, { cold }: { cold: boolean }): Promise<Built> {
  const scripts = Object.fromEntries(
    ['prebuild', 'build'].map((name) => [
      name,
      manifest.scripts[name]!.replace(/(?:bin|scripts)\/\S+/, (script) => `"${inPackage(script)}"`),
    ]),
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts }));
  const flags = ['--out', 'site', '--timings', 'timings.json', ...(cold ? ['--no-cache'] : [])];
  const cost = await measureNpm(folder, 'run', '-s', 'build', '--', source, ...flags);

  const read = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const { steps }: Timings = read('timings.json');
  return { ...cost, site: join(folder, 'site'), threads: read('site/catalogue.json').threads, steps };
}

export const hashesOf = ({ site }: Built) =>
  siteFiles(site).map((file) => [file, hash('sha256', readFileSync(site + file))]);
