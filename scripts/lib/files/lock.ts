import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { say } from '../terminal.ts';

const POLL_MS = 100;
/** A new lock is empty for a moment, before it names its process. */
const NAMED_WITHIN_MS = 2000;

/** Waits until no other process holds `file`, then holds it. The lock of one that was killed is taken over. */
export function lock(file: string): Disposable {
  for (let tries = 0; !create(file); tries++) {
    const owner = liveOwnerOf(file);
    if (owner === undefined) rmSync(file, { force: true });
    else {
      if (tries === 0)
        say(`Waiting for another run (process ${owner}). If there is none, delete ${relative('.', file)}.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
  }
  const release = () => {
    process.off('exit', release);
    rmSync(file, { force: true });
  };
  process.on('exit', release);
  return { [Symbol.dispose]: release };
}

function create(file: string): boolean {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    return false;
  }
}

function liveOwnerOf(file: string): number | undefined {
  let owner = 0;
  try {
    owner = Number(readFileSync(file, 'utf8'));
    if (!owner) return Date.now() - statSync(file).mtimeMs < NAMED_WITHIN_MS ? 0 : undefined;
    if (owner === process.pid) return undefined;
    process.kill(owner, 0);
    return owner;
  } catch (error) {
    // Only a process that has ended leaves a lock to remove. One that was just released may be another's by now.
    return (error as NodeJS.ErrnoException).code === 'ESRCH' ? undefined : owner;
  }
}
