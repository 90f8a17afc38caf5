import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { manifest } from '../lib/manifest.ts';

/**
 * Astro runs its compiled pages from inside the workspace, and they import our dependencies from there. Each is linked
 * alone: the owner's project may have other versions, and tools put their caches in the nearest `node_modules`.
 */
export function linkDependencies(root: string): void {
  const modules = join(root, 'node_modules');
  rmSync(modules, { recursive: true, force: true });
  for (const name of Object.keys(manifest.dependencies)) {
    const places = createRequire(import.meta.url).resolve.paths(name) ?? [];
    const folder = places.map((place) => join(place, name)).find(existsSync);
    if (!folder) continue;
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(realpathSync(folder), join(modules, name), 'junction');
  }
}
