// The thread that renders pages. It gets ready while the main one ingests: see `rendering.ts`.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type * as Compiled from '../../src/renderer/index.ts';
import { SETTINGS_VARIABLE, type SiteSettings } from '../../src/site/settings.ts';
import { openCache } from '../lib/cache/index.ts';
import { fileOfAddress } from '../lib/site-files.ts';
import type { StagedFiles } from '../publish/staged-site.ts';
import { openRenderer } from './compile-renderer.ts';
import { carryOver } from './last-site.ts';
import type { Workspace } from './workspace.ts';

export type Job = Omit<SiteSettings, 'assetVersion'>;

/** The worker's messages, in their order. The files that are not kept come last, in batches. */
export type Ready = { carried: StagedFiles; assetsDir: string };
export type Plan = { kept: string[]; toRender: number };
export type Rendered = { file: string; key: string | undefined; text: string };

/** Waking the main thread for each file would cost more than writing it. */
const BATCH = 32;

const { workspace, out } = workerData as { workspace: Workspace; out: string };
const send = (message: Ready | Plan | Rendered[]) => parentPort!.postMessage(message);

// A build that fails before it has a job sends none, and should not wait for Astro.
const givenUp = new AbortController();
const job = once(parentPort!, 'message').then(([given]) => (given as Job | undefined) ?? givenUp.abort());

const { entry, assetsDir, assetVersion } = await openRenderer(workspace, givenUp.signal);
const carried = carryOver(workspace, out);
send({ carried, assetsDir });

const { listPages, rememberIn }: typeof Compiled = await import(pathToFileURL(entry).href);
const cache = openCache(workspace.cacheDir);
rememberIn(cache);

const settingsFile = join(workspace.root, 'settings.json');
writeFileSync(settingsFile, JSON.stringify({ ...((await job) ?? process.exit()), assetVersion }));
process.env[SETTINGS_VARIABLE] = settingsFile;

const { kept = [], changed = [] } = Object.groupBy(await listPages(), ({ path, key }) =>
  key !== undefined && carried.get(fileOfAddress(path))?.key === key ? 'kept' : 'changed',
);
send({ kept: kept.map(({ path }) => fileOfAddress(path)), toRender: changed.length });
for (let from = 0; from < changed.length; from += BATCH) {
  const batch: Rendered[] = [];
  for (const { path, key, render } of changed.slice(from, from + BATCH))
    batch.push({ file: fileOfAddress(path), key, text: await render() });
  send(batch);
}
cache.save();
