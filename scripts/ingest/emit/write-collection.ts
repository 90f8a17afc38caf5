import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LinkedThread } from '../../../src/core/model.ts';

/** Makes `folder` hold exactly these threads, as the files of the `threads` content collection. */
export function writeCollection(threads: LinkedThread[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  const stale = new Set(readdirSync(folder));
  for (const thread of threads) {
    const name = `${thread.id}.json`;
    const path = join(folder, name);
    const json = withoutPositions(thread);
    if (!existsSync(path) || readFileSync(path, 'utf8') !== json) writeFileSync(path, json);
    stale.delete(name);
  }
  for (const name of stale) rmSync(join(folder, name), { force: true });
}

/** Only parsed Markdown has any, and a replacer makes printing several times slower. */
function withoutPositions(thread: LinkedThread): string {
  const json = JSON.stringify(thread);
  if (!json.includes('"position":')) return json;
  return JSON.stringify(thread, (key, value) => (key === 'position' ? undefined : value));
}
