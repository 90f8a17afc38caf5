import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { say } from '../terminal.ts';

const POLL_MS = 100;
/** A new lock is empty for a moment, before it names its process. */
const NAMED_WITHIN_MS = 2000;

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** Waits until no other process holds `file`, then holds it. The lock of one that was killed is taken over. */
export function lock(file: string): Disposable {
  let hasSaid = false;
  for (let owner = claim(file); owner !== process.pid; owner = claim(file)) {
    if (owner && !hasSaid)
      say(`Waiting for another run (process ${owner}). If there is none, delete ${relative('.', file)}.`);
    hasSaid ||= Boolean(owner);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
  const release = () => {
    process.off('exit', release);
    if (ownerOf(file) === process.pid) rmSync(file);
  };
  process.on('exit', release);
  return { [Symbol.dispose]: release };
}

/** Takes the lock if it is free, and gives the process that now holds it, if any. */
function claim(file: string): number | undefined {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  return ownerOf(file);
}

/** Removes a lock whose process has ended. */
function ownerOf(file: string): number | undefined {
  let owner;
  try {
    owner = Number(readFileSync(file, 'utf8'));
    if (owner > 0) process.kill(owner, 0);
    else if (Date.now() - statSync(file).mtimeMs > NAMED_WITHIN_MS) rmSync(file);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return void rmSync(file, { force: true });
  }
  return owner;
}
