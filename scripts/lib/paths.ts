import { readFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';

/** The folder of this package. It is only ever read: it may be installed and shared. */
export const packageRoot = resolve(import.meta.dirname, '../..');

export const inPackage = (...parts: string[]) => join(packageRoot, ...parts);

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
  resolve(path).startsWith(STARTER + sep) ||
  (basename(path) === basename(SAMPLE_FILE) &&
    readFileSync(path).equals(readFileSync(join(TEMPLATE, SAMPLE_FILE))));
