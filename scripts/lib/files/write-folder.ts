import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const remove = (path: string) => rmSync(path, { recursive: true, force: true, maxRetries: 3 });

/** Makes `folder` hold exactly these files. One that is right already is not touched, so no watcher wakes. */
export function writeFolder(folder: string, files: Iterable<readonly [name: string, text: string]>): void {
  mkdirSync(folder, { recursive: true });
  const stale = new Set(readdirSync(folder));
  for (const [name, text] of files) {
    const path = join(folder, name);
    if (!stale.delete(name) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  }
  for (const name of stale) remove(join(folder, name));
}
