import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digest } from '../ingest/shared/fingerprint.ts';
import { lock } from '../lib/files/lock.ts';
import { DEFAULT_OUT, inPackage, packageRoot, WORK_FOLDER } from '../lib/paths.ts';

export type Workspace = ReturnType<typeof workspaceOf>;

/** Where one site's intermediate files live. Each output folder has its own, and so has the development server. */
export function workspaceOf(out: string, { isDev = false } = {}) {
  const name = resolve(out) === resolve(DEFAULT_OUT) ? 'default' : digest(resolve(out), 8);
  const root = resolve(WORK_FOLDER, isDev ? `dev-${name}` : name);
  const isCheckoutsOwn = root === inPackage(WORK_FOLDER, 'default');
  return {
    root,
    /** Astro's root: the checkout, or else a copy of it, since Astro writes there. */
    projectDir: process.cwd() === packageRoot ? packageRoot : join(root, 'project'),
    threadsDir: isCheckoutsOwn ? inPackage('src/content/threads') : join(root, 'content/threads'),
    /** The other collections, and each thread's HTML and Markdown. */
    generatedDir: join(root, 'content'),
    /** The browser's bundles and the search index, laid out as in the site. */
    staticDir: join(root, 'static'),
    cacheDir: join(root, 'cache'),
    astroCacheDir: join(root, 'cache/astro/'),
    /** Astro builds here. The site is moved into place only when it is whole. */
    stagingDir: join(root, 'site'),
  };
}

/** Makes the workspace if need be, and waits for any other run that is using it. */
export function lockWorkspace({ root }: Workspace): Disposable {
  mkdirSync(root, { recursive: true });
  writeFileSync(join(WORK_FOLDER, '.gitignore'), '*\n');
  return lock(join(root, 'lock'));
}
