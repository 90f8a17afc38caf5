import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Loader } from 'astro/loaders';

/**
 * An entry for each JSON file of a generated folder. Unlike `glob`, it parses only the files that changed, and it does
 * not watch, so the development server never shows an update that is half written.
 */
export const jsonLoader = (folder: string): Loader => ({
  name: 'generated-json',
  async load({ store, parseData, generateDigest }) {
    const stale = new Set(store.keys());
    for (const name of globSync('*.json', { cwd: folder })) {
      const id = basename(name, '.json');
      const text = readFileSync(join(folder, name), 'utf8');
      const digest = generateDigest(text);
      if (store.get(id)?.digest !== digest)
        store.set({ id, digest, data: await parseData({ id, data: JSON.parse(text) }) });
      stale.delete(id);
    }
    for (const id of stale) store.delete(id);
  },
});
