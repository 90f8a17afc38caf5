// The development server: it prepares the content again whenever an input changes, and serves what Astro does not make.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { HookParameters } from 'astro';
import sirv from 'sirv';
import { addressOfRun, loadConfig } from '../course/config/index.ts';
import type { SiteAddress } from '../course/config/site-address.ts';
import { UserError } from '../lib/errors.ts';
import { CONFIG_FILE, STARTER } from '../lib/paths.ts';
import { writeTimings } from '../lib/progress/timings.ts';
import { report, say } from '../lib/terminal.ts';
import type { Options, SetUp } from './options.ts';
import { prepareContent } from './prepare-content.ts';
import { startRun } from './run.ts';
import { type WatchedFiles, watchedFiles } from './watched-files.ts';
import { lockWorkspace, type Workspace } from './workspace.ts';

/** `reload` has Astro load the collections again. */
type Update = (reload?: () => Promise<void> | undefined) => Promise<unknown>;
type ServerSetUp = HookParameters<'astro:server:setup'>;

/** Editors save in several writes; one update should follow them all. */
const SETTLE_MS = 100;

/** The latest update, with its fault if it had one. It outlives the server's restarts, so that no two overlap. */
let updated: Promise<unknown> = Promise.resolve();

export const setUp: SetUp = async (astro, options, workspace) => {
  if (!astro.isRestart) lockWorkspace(workspace);
  const { address, sources } = readConfig(options);
  const update: Update = (reload) =>
    (updated = updated.then(async () => (await prepareAll(options, address, workspace)) ?? reload?.()));
  await update();

  // It may change the base, which takes a restart.
  astro.addWatchFile(resolve(CONFIG_FILE));
  if (address.base !== '/')
    astro.addMiddleware({ entrypoint: new URL('base-middleware.ts', import.meta.url), order: 'pre' });
  const watched = watchedFiles(sources, options, workspace);
  astro.updateConfig({
    vite: { server: { watch: { ignored: [watched.isIgnored] } } },
    integrations: [
      {
        name: 'scala-answers:dev',
        hooks: { 'astro:server:setup': (hook: ServerSetUp) => serve(hook, workspace, watched, update) },
      },
    ],
  });
  return address;
};

function readConfig(options: Options): { address: SiteAddress; sources: string[] } {
  let config: Partial<ReturnType<typeof loadConfig>> = {};
  try {
    config = loadConfig();
  } catch (error) {
    // The update reports it, and mending it restarts the server.
    if (!(error instanceof UserError)) throw error;
  }
  const sources = options.sources?.length ? options.sources : (config.sources ?? [STARTER]);
  return { address: addressOfRun(config, options), sources };
}

async function prepareAll(options: Options, address: SiteAddress, workspace: Workspace): Promise<unknown> {
  try {
    const run = startRun({ ...options, isPreview: true });
    const { rendered, indexed } = await prepareContent(run, address, workspace);
    await Promise.all([rendered, indexed]);
    if (options.timings) writeTimings(options.timings);
    if (options.alsoBuild)
      await once(fork(new URL('run-astro.ts', import.meta.url), [JSON.stringify(options.alsoBuild)]), 'exit');
    say('Watching for changes.');
  } catch (error) {
    report(error);
    say('Waiting for a change.');
    return error;
  }
}

function serve(
  { server, refreshContent }: ServerSetUp,
  { staticDir }: Workspace,
  watched: WatchedFiles,
  update: Update,
): void {
  // A page waits for an update that is under way, and shows its fault.
  server.middlewares.use(async (request, _, next) => {
    const fault = await updated;
    next(request.headers.accept?.includes('text/html') ? fault : undefined);
  });
  const files = sirv(staticDir, { dev: true });
  server.middlewares.use((request, response, next) => files(request, response, () => next()));

  let timer: NodeJS.Timeout | undefined;
  server.watcher.add(watched.roots).on('all', (_, path) => {
    if (!watched.isInput(path)) return;
    clearTimeout(timer);
    timer = setTimeout(async () => {
      await update(() => refreshContent?.({}));
      server.hot.send({ type: 'full-reload' });
    }, SETTLE_MS);
  });
}
