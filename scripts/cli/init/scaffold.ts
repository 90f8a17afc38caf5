import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GUIDE_KINDS } from '../../../src/core/guides/guide-schemas.ts';
import { CONFIG_FILE } from '../../course/config/schema.ts';
import { inPackage } from '../../lib/paths.ts';
import { messageOf, UserError } from '../../lib/errors.ts';

const SAMPLE = 'sources/sample.md';
const FILES = [
  CONFIG_FILE,
  '.gitignore',
  SAMPLE,
  'lists/README.md',
  'curation/README.md',
  'guides/README.md',
];

/** npm leaves a file named .gitignore out of a package. */
const template = (name: string) =>
  readFileSync(inPackage('scripts/cli/init/template', name.replace(/^\./, '')));

/** Writes each file of a site's folder that is missing, and never one that is there. */
export function scaffold(folder: string): { created: string[]; kept: string[] } {
  try {
    const kept = FILES.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
    // The sample must not slip into a site that has threads of its own.
    const hasSite = kept.includes(CONFIG_FILE) || holdsFiles(join(folder, dirname(SAMPLE)));
    const created = FILES.filter((name) => !kept.includes(name) && !(name === SAMPLE && hasSite));
    for (const name of created) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), template(name), { flag: 'wx' });
    }
    for (const kind of GUIDE_KINDS) mkdirSync(join(folder, 'guides', kind), { recursive: true });
    return { created, kept };
  } catch (error) {
    throw new UserError(`${folder}: cannot be set up: ${messageOf(error)}`, 'Name another folder.');
  }
}

const holdsFiles = (path: string) =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() &&
  readdirSync(path).some((name) => !name.startsWith('.'));

/** The sample is ours until its owner edits it. */
export const isScaffoldedSample = (path: string) =>
  basename(path) === basename(SAMPLE) && readFileSync(path).equals(template(SAMPLE));
