// Deleting thousands of files can take longer than a rebuild. They wait in a bin, which the next build empties as it runs.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

export const remove = (path: string) => rmSync(path, { recursive: true, force: true, maxRetries: 3 });

export function discard(path: string, bin: string): void {
  if (!existsSync(path)) return;
  try {
    renameSync(path, join(bin, randomUUID()));
  } catch {
    // It is on another drive.
    remove(path);
  }
}

const REMOVE_ALL = `
  for (const path of require('node:worker_threads').workerData)
    require('node:fs').rmSync(path, { recursive: true, force: true });`;

/** In a thread of its own, which mostly waits for the disk. What it fails to delete is left for next time. */
export async function emptyBin(bin: string): Promise<void> {
  const paths = readdirSync(bin).map((name) => join(bin, name));
  if (paths.length > 0)
    await once(new Worker(REMOVE_ALL, { eval: true, workerData: paths }), 'exit').catch(() => {});
}
