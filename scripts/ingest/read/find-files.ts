import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError, type Warn } from '../../lib/errors.ts';
import { cleanText } from '../../lib/files/clean-text.ts';
import { isLitter, isOurs } from '../../lib/files/litter.ts';
import { unreadable } from '../../lib/files/read-bytes.ts';

export interface SourceFile {
  /** Where to open it, and what messages call it. */
  path: string;
  /** What the site calls it: relative to its SOURCE, so that no folder of the builder's machine is published. */
  name: string;
}

/** macOS decomposes the accents of a name. */
const byName = (a: string, b: string) => (a.normalize() < b.normalize() ? -1 : 1);

/** Every file in or below `sources`, each once, in an order that no file system can vary. A SOURCE itself is never litter. */
export function findFiles(sources: string[], warn: Warn = () => {}): SourceFile[] {
  const seen = new Set<string>();

  function* walk(path: string, name: string): Generator<SourceFile> {
    let entries: string[] | undefined;
    try {
      const stats = statSync(path);
      // A pipe has no real path.
      const real = stats.isFIFO() ? path : realpathSync(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isDirectory()) entries = readdirSync(path);
    } catch (error) {
      if (!name) throw unreadable(path, error);
      return warn(unreadable(path, error).message);
    }
    if (!entries) return yield { path, name: cleanText(name || basename(path)) };
    for (const entry of entries.sort(byName)) {
      const inside = join(path, entry);
      if (!isLitter(entry) && !isOurs(inside)) yield* walk(inside, name ? `${name}/${entry}` : entry);
    }
  }

  sources.forEach(assertExists);
  return sources.flatMap((source) => [...walk(source, '')]);
}

function assertExists(path: string): void {
  try {
    lstatSync(path);
  } catch (error) {
    if (!/^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? ''))
      throw unreadable(path, error);
    throw new UserError(`${path}: no such file or folder.`, 'A SOURCE is a file, or a folder of files.');
  }
}
