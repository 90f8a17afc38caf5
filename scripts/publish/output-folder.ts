import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf, UserError } from '../lib/errors.ts';
import { lock } from '../lib/files/lock.ts';
import { isIn } from '../lib/paths.ts';
import { remove } from '../lib/files/write-folder.ts';
import { addedTo, markerIn } from '../lib/site-marker.ts';

const isThere = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
const realPath = (path: string) => (existsSync(path) ? realpathSync(path) : resolve(path));

/** A link is followed and stays a link. The other folders stand beside the site, so that a rename can swap them. */
function placesOf(out: string) {
  const target = realPath(out);
  const beside = (suffix: string) => join(dirname(target), `.${basename(target)}.scala-answers-${suffix}`);
  return {
    target,
    incoming: beside('new'),
    outgoing: beside('old'),
    spent: beside('spent'),
    lockFile: beside('lock'),
  };
}

/** Finishes or undoes a swap that was interrupted, then refuses an `out` that is not ours to replace. */
export function prepareOutput(out: string, sources: string[] = []): void {
  const refuse = (cause: string) =>
    new UserError(`${out}: ${cause}, so it was left alone.`, 'Give --out a new or empty folder.');
  const holds = (path: string) => isIn(realPath(path), realPath(out));
  if (holds('.')) throw refuse('is or holds the current folder');
  const source = sources.find(holds);
  if (source) throw refuse(`is or holds the source ${source}`);
  writing(out, () => {
    settle(out);
    if (!isThere(out)) return;
    if (!existsSync(out)) throw refuse('is a link that leads nowhere');
    if (!statSync(out).isDirectory() || (readdirSync(out).length > 0 && !markerIn(out)))
      throw refuse('already exists and is not a site built by scala-answers');
  });
}

/** Swaps the finished site in by renaming, so that `out` never holds half of one. */
export function replaceSite(stagingDir: string, out: string): void {
  // A build takes long enough for someone to have used the folder meanwhile.
  prepareOutput(out);
  writing(out, () => {
    const { target, incoming, outgoing } = placesOf(out);
    mkdirSync(dirname(target), { recursive: true });
    move(stagingDir, incoming);
    if (existsSync(target)) renameSync(target, outgoing);
    renameSync(incoming, target);
    settle(out);
  });
}

/** Safe to be killed in and run again: the old site is deleted only once its owner's additions have left it. */
function settle(out: string): void {
  const { target, incoming, outgoing, spent } = placesOf(out);
  [incoming, spent].forEach(remove);
  if (!existsSync(outgoing)) return;
  if (!isThere(target)) return renameSync(outgoing, target);
  for (const name of addedTo(outgoing))
    if (!isThere(join(target, name))) renameSync(join(outgoing, name), join(target, name));
  renameSync(outgoing, spent);
  remove(spent);
}

function writing(out: string, act: () => void): void {
  const { target, lockFile } = placesOf(out);
  try {
    // Builds from different folders share no workspace, so they meet only here.
    using _lock = existsSync(dirname(target)) ? lock(lockFile) : undefined;
    act();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UserError(`${out}: cannot be written: ${messageOf(error)}`, 'Give --out another folder.');
  }
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true });
    rmSync(from, { recursive: true });
  }
}
