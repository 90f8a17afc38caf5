import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { OWN_SOURCES } from '../course/choose-sources.ts';
import { OWN_GUIDES } from '../course/guides/find-guides.ts';
import { OWN_LISTS } from '../course/lists/find-lists.ts';
import { CONFIG_FILE, inPackage, isIn, packageRoot, WORK_FOLDER } from '../lib/paths.ts';
import type { Options } from './options.ts';
import type { Workspace } from './workspace.ts';

export type WatchedFiles = ReturnType<typeof watchedFiles>;

/** What the development server watches, besides Astro's own project. */
export function watchedFiles(sources: string[], options: Options, { projectDir }: Workspace) {
  const inputs = [...sources, OWN_SOURCES, 'curation', OWN_LISTS, OWN_GUIDES, inPackage('src')];
  const outputs = [inPackage('src/content/threads'), options.out, options.zip, options.json, options.timings];
  const isWorkFile = (path: string) => relative('.', path).includes(WORK_FOLDER);
  const isCheckout = projectDir === packageRoot;
  const leadsTo = (path: string, folders: string[]) =>
    folders.some((one) => isIn(path, one) || isIn(one, path));
  return {
    /** The current folder shows when an input is first made. */
    roots: ['.', ...inputs.filter(existsSync)].map((path) => resolve(path)),
    isIgnored: (path: string) =>
      isWorkFile(path)
        ? isCheckout || !leadsTo(path, [projectDir])
        : !isCheckout && !leadsTo(path, [CONFIG_FILE, ...inputs]),
    isInput: (path: string) =>
      inputs.some((input) => isIn(path, input)) &&
      !isWorkFile(path) &&
      !outputs.some((output) => typeof output === 'string' && isIn(path, output)),
  };
}
