import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../../problems.ts';

export interface SourceFile {
  /** Where to open it, and what messages call it. */
  path: string;
  /** What the site calls it: relative to its SOURCE, so that no folder of the builder's machine is published. */
  name: string;
}

/** Every file in or below `sources`, each once, in an order that no file system can vary. */
export function findFiles(sources: string[]): SourceFile[] {
  const seen = new Set<string>();

  function* walk(path: string, name: string): Generator<SourceFile> {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats)
      throw new UserError(`${path}: no such file or folder.`, 'A SOURCE is a file, or a folder of files.');
    const real = realpathSync(path);
    if (seen.has(real)) return;
    seen.add(real);
    if (!stats.isDirectory()) return yield { path, name: name || basename(path) };
    for (const entry of readdirSync(path).sort()) {
      if (!entry.startsWith('.')) yield* walk(join(path, entry), name ? `${name}/${entry}` : entry);
    }
  }

  return sources.flatMap((source) => [...walk(source, '')]);
}
