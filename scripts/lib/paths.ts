import { readFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';

/** The folder of this package. It is only ever read: it may be installed and shared. */
export const packageRoot = resolve(import.meta.dirname, '../..');

export const inPackage = (...parts: string[]) => join(packageRoot, ...parts);

/** Whether `path` is `folder` or lies inside it. Links are not followed. */
export const isIn = (path: string, folder: string) =>
  join(resolve(path), sep).startsWith(join(resolve(folder), sep));

export const STARTER = inPackage('starter');
/** What `init` copies into a new site's folder. */
export const TEMPLATE = inPackage('scripts/cli/init/template');

export const DEFAULT_OUT = 'dist';
export const WORK_FOLDER = '.scala-answers';
export const PREVIEW_OUT = join(WORK_FOLDER, 'preview');
export const CONFIG_FILE = 'scala-answers.config.yaml';
export const SAMPLE_FILE = 'sources/sample.md';

/** Whether a source is one of ours. The sample that `init` writes is, until its owner edits it. */
export const isSample = (path: string) =>
  isIn(path, STARTER) ||
  (basename(path) === basename(SAMPLE_FILE) &&
    readFileSync(path).equals(readFileSync(join(TEMPLATE, SAMPLE_FILE))));
