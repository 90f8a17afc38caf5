// Compiles the pages and the browser's bundles. Neither depends on any content, so they last until our code changes.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readRecord, writeRecord } from '../lib/cache/record.ts';
import { inPackage } from '../lib/paths.ts';
import { siteFiles } from '../lib/site-files.ts';
import { hashOf } from '../publish/staged-site.ts';
import { discard, remove } from './bin.ts';
import { contentIfIntact } from './last-site.ts';
import type { Workspace } from './workspace.ts';

export interface Renderer {
  /** The compiled form of `src/renderer/index.ts`. */
  entry: string;
  /** The stylesheets and scripts, laid out as in the site. */
  assetsDir: string;
  assetVersion: string;
}

interface Compiled {
  assetVersion: string;
  hashes: [file: string, hash: string][];
}

const PROJECT = 'compiling-';

export async function openRenderer(workspace: Workspace, signal: AbortSignal): Promise<Renderer> {
  const folder = workspace.rendererDir;
  const record = join(workspace.cacheDir, 'renderer.bin');
  let compiled = readRecord<Compiled>(record);
  if (!compiled?.hashes.every(([file, hash]) => contentIfIntact(folder + file, hash))) {
    compiled = await compile(workspace, signal);
    writeRecord(record, compiled);
  }
  const entry = readdirSync(folder).find((name) => name.startsWith('prerender-entry'))!;
  return { entry: join(folder, entry), assetsDir: join(folder, 'site'), assetVersion: compiled.assetVersion };
}

async function compile(
  { root, rendererDir: folder, bin }: Workspace,
  signal: AbortSignal,
): Promise<Compiled> {
  for (const name of readdirSync(root)) if (name.startsWith(PROJECT)) remove(join(root, name));
  // A new folder each time, since the Astro of a killed build may still be writing to its own.
  const project = mkdtempSync(join(root, PROJECT));
  try {
    copyProject(project);
    const [assets] = await Promise.all([
      import('./bundle-assets.ts').then(({ bundleAssets }) => bundleAssets()),
      runAstro(root, project, signal),
    ]);
    assets.writeTo(join(project, 'dist'));
    renameSync(join(project, 'dist'), join(project, 'renderer/site'));
    remove(folder);
    renameSync(join(project, 'renderer'), folder);
    return {
      assetVersion: assets.version,
      hashes: siteFiles(folder).map((file) => [file, hashOf(readFileSync(folder + file))]),
    };
  } finally {
    discard(project, bin);
  }
}

/** Astro writes into its root, and compiles only components inside it; the package itself is never written to. */
function copyProject(project: string): void {
  const generated = inPackage('src/content/threads');
  const isCode = (path: string) => path !== generated && !path.endsWith('.md');
  for (const name of ['astro.config.mjs', 'tsconfig.json', 'src'])
    cpSync(inPackage(name), join(project, name), { recursive: true, filter: isCode });
}

/** In a process of its own, which runs beside ingest and gives its memory back before pages render. */
function runAstro(root: string, project: string, signal: AbortSignal) {
  return promisify(execFile)(process.execPath, [join(root, 'node_modules/astro/bin/astro.mjs'), 'build'], {
    cwd: project,
    // Astro would keep Node's compile cache in the system's temporary folder.
    env: {
      ...process.env,
      ASTRO_TELEMETRY_DISABLED: '1',
      NODE_COMPILE_CACHE: join(project, 'compile-cache'),
    },
    signal,
  }).catch(({ stdout, stderr }) => Promise.reject(new Error(`Astro failed:\n${stdout}${stderr}`)));
}
