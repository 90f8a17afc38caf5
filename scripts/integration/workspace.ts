import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digest } from '../ingest/shared/fingerprint.ts';
import { inPackage, packageRoot } from '../lib/paths.ts';
import { discard } from './bin.ts';
import { linkDependencies } from './link-dependencies.ts';

export const DEFAULT_OUT = 'dist';
export const WORK_FOLDER = '.scala-answers';

/** Where one site's intermediate files live. Each output folder has its own, so builds can run side by side. */
export interface Workspace {
  root: string;
  threadsDir: string;
  rendererDir: string;
  cacheDir: string;
  bin: string;
  /** The site is made here, and moved into place only when it is whole. */
  stagingDir: string;
}

export function openWorkspace(out: string, { cache }: { cache: boolean }): Workspace {
  const isDefault = resolve(out) === resolve(DEFAULT_OUT);
  const root = resolve(WORK_FOLDER, isDefault ? 'default' : digest(resolve(out), 8));
  const folders = {
    stagingDir: join(root, 'site'),
    threadsDir: join(root, 'threads'),
    rendererDir: join(root, 'renderer'),
    cacheDir: join(root, 'cache'),
  };
  const bin = join(root, 'bin');
  mkdirSync(bin, { recursive: true });
  for (const folder of cache ? [folders.stagingDir] : Object.values(folders)) discard(folder, bin);
  writeFileSync(join(WORK_FOLDER, '.gitignore'), '*\n');
  linkDependencies(root);
  if (isDefault && process.cwd() === packageRoot) folders.threadsDir = inPackage('src/content/threads');
  return { root, bin, ...folders };
}
