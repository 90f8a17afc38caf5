// Runs Astro for the command line, from any folder.
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GUIDE_KINDS } from '../../src/core/guides/guide-schemas.ts';
import { remove } from '../lib/files/write-folder.ts';
import { manifest } from '../lib/manifest.ts';
import { inPackage, packageRoot } from '../lib/paths.ts';
import { step } from '../lib/progress/index.ts';
import { reportingErrors } from '../lib/terminal.ts';
import { type Options, passOptions } from './options.ts';
import { lockWorkspace, type Workspace, workspaceOf } from './workspace.ts';

type SiteOptions = Options & { out: string };

export async function build(options: SiteOptions): Promise<void> {
  const workspace = workspaceOf(options.out);
  lockWorkspace(workspace);
  const astro = await loadAstro(workspace, options);
  await step('Building with Astro', () => astro.build({ root: workspace.projectDir, logLevel: 'silent' }));
}

/** Returns the site's address. With no port, it takes the usual one or else a free one. */
export async function dev(options: SiteOptions, server: { host: string; port?: number }): Promise<string> {
  const workspace = workspaceOf(options.out, { isDev: true });
  lockWorkspace(workspace);
  const astro = await loadAstro(workspace, options);
  let base = '/';
  const { address } = await astro.dev({
    root: workspace.projectDir,
    logLevel: 'error',
    devToolbar: { enabled: false },
    server,
    vite: { server: { strictPort: server.port !== undefined } },
    integrations: [
      { name: 'base', hooks: { 'astro:config:done': ({ config }) => void (base = config.base) } },
    ],
  });
  return `http://${server.host}:${address.port}${base}`;
}

function loadAstro(workspace: Workspace, options: Options) {
  if (workspace.projectDir !== packageRoot) copyProject(workspace);
  passOptions(options);
  Object.assign(process.env, { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' });
  return import('astro');
}

/** Astro writes into its root, and the package is never written to: it may be installed and shared. */
function copyProject({ root, projectDir }: Workspace): void {
  remove(projectDir);
  // These reach Astro through the integration.
  const leftOut = ['threads', ...GUIDE_KINDS].map((name) => inPackage('src/content', name));
  for (const name of ['public', 'src', 'tsconfig.json'])
    cpSync(inPackage(name), join(projectDir, name), {
      recursive: true,
      filter: (path) => !leftOut.includes(path),
    });
  const config = JSON.stringify(pathToFileURL(inPackage('astro.config.mjs')));
  writeFileSync(join(projectDir, 'astro.config.mjs'), `export { default } from ${config};\n`);
  linkDependencies(join(root, 'node_modules'));
}

/** Each is linked alone: the owner's project may have other versions, and tools put their caches in `node_modules`. */
function linkDependencies(modules: string): void {
  remove(modules);
  for (const name of Object.keys(manifest.dependencies)) {
    const places = createRequire(import.meta.url).resolve.paths(name) ?? [];
    const folder = places.map((place) => join(place, name)).find(existsSync);
    if (!folder) continue;
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(realpathSync(folder), join(modules, name), 'junction');
  }
}

// Astro cannot build in the process of its development server, which therefore forks this file.
if (import.meta.main) await reportingErrors(() => build(JSON.parse(process.argv[2]!)));
