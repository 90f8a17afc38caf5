import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { WORK_FOLDER } from '../../integration/workspace.ts';
import { CONFIG_FILE, loadConfig } from '../../course/config/index.ts';
import { OWN_SOURCES } from '../../course/choose-sources.ts';
import { OWN_LISTS } from '../../course/lists/find-lists.ts';
import { OWN_GUIDES } from '../../course/guides/find-guides.ts';
import { inPackage, STARTER } from '../../lib/paths.ts';
import { UserError } from '../../lib/errors.ts';
import { say } from '../../lib/terminal.ts';
import type { BuildFlags } from './build.ts';
import { serveCommand, type ServeFlags } from './serve.ts';

/** Editors save in several writes; one build should follow them all. */
const SETTLE_MS = 200;

/** Serves the site, and builds it again whenever one of its inputs changes. */
export async function devCommand(sources: string[], flags: BuildFlags & ServeFlags): Promise<void> {
  let serving = false;
  let builds = Promise.resolve();
  let waiting = false;

  async function rebuild(): Promise<void> {
    await new Promise((settled) => setTimeout(settled, SETTLE_MS));
    waiting = false;
    watcher.add(sourcesToWatch(sources));
    // A process of its own picks up changed code, and its failure leaves this one watching.
    const [status] = await once(
      fork(inPackage('scripts/cli/commands/dev-build.ts'), [JSON.stringify([sources, flags])]),
      'exit',
    );
    if (status === 0 && !serving) {
      await serveCommand(flags.out, flags);
      serving = true;
    }
    say(status === 0 ? 'Watching for changes; reload the page to see them.' : 'Waiting for a change.');
  }

  function schedule(): void {
    if (!waiting) builds = builds.then(rebuild);
    waiting = true;
  }

  const inputs = [
    ...sourcesToWatch(sources),
    CONFIG_FILE,
    OWN_SOURCES,
    'curation',
    OWN_LISTS,
    OWN_GUIDES,
    inPackage('src'),
    inPackage('scripts'),
  ];
  const outputs = [inPackage('src/content/threads'), resolve(flags.out), resolve(WORK_FOLDER)];
  const watcher = watch(inputs, {
    ignoreInitial: true,
    ignored: (path) => outputs.some((output) => (resolve(path) + sep).startsWith(output + sep)),
  });
  await once(watcher, 'ready');
  watcher.on('all', schedule);
  schedule();
}

function sourcesToWatch(given: string[]): string[] {
  try {
    return given.length > 0 ? given : (loadConfig().sources ?? [STARTER]);
  } catch (error) {
    // The build reports a faulty config, and mending it starts another.
    if (error instanceof UserError) return [];
    throw error;
  }
}
