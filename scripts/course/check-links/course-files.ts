import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MARKER } from '../../lib/site-marker.ts';
import { messageOf, type Warn } from '../../lib/errors.ts';
import { isSupported } from './find/index.ts';

/** The files named, and those of a known kind below the folders named. `fail` hears of what cannot be opened. */
export function courseFiles(paths: string[], fail: Warn): string[] {
  function below(folder: string): string[] {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) return isSupported(path) ? [path] : [];
        // A built site checked its own links.
        return existsSync(join(path, MARKER)) ? [] : filesAt(path);
      });
  }

  function filesAt(path: string): string[] {
    try {
      return statSync(path).isDirectory() ? below(path) : [path];
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
      fail(`${path}: ${isMissing ? 'no such file or folder.' : `cannot be read: ${messageOf(error)}`}`);
      return [];
    }
  }

  return [...new Set(paths.flatMap(filesAt))];
}
