import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GUIDE_KINDS } from '../../../src/core/guides/guide-schemas.ts';
import { CONFIG_FILE, SAMPLE_FILE, TEMPLATE } from '../../lib/paths.ts';
import { messageOf, UserError } from '../../lib/errors.ts';

const FILES = [
  CONFIG_FILE,
  '.gitignore',
  SAMPLE_FILE,
  'lists/README.md',
  'curation/README.md',
  'guides/README.md',
];

/** npm leaves a file named .gitignore out of a package. */
const template = (name: string) => readFileSync(join(TEMPLATE, name.replace(/^\./, '')));

/** Writes each file of a site's folder that is missing, and never one that is there. */
export function scaffold(folder: string): { created: string[]; kept: string[] } {
  try {
    const kept = FILES.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
    // The sample must not slip into a site that has threads of its own.
    const hasSite = kept.includes(CONFIG_FILE) || holdsFiles(join(folder, dirname(SAMPLE_FILE)));
    const created = FILES.filter((name) => !kept.includes(name) && !(name === SAMPLE_FILE && hasSite));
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
