// Sources → all that the pages show. What Astro can do without for now goes on beside it.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { GUIDE_KINDS, type Guides } from '../../src/core/guides/guide-schemas.ts';
import { DEFAULT_TITLE } from '../../src/core/wording.ts';
import type { SiteSettings } from '../../src/site/settings.ts';
import type { SiteAddress } from '../course/config/site-address.ts';
import { chooseLedger } from '../course/ledger/choose-ledger.ts';
import { openLedger } from '../course/ledger/index.ts';
import { hasOwnSite, loadCourseMaterial } from '../course/lists/index.ts';
import { writeCollection } from '../ingest/emit/write-collection.ts';
import { writeFolder } from '../lib/files/write-folder.ts';
import { step } from '../lib/progress/index.ts';
import { warn } from '../lib/terminal.ts';
import { bundleAssets } from '../publish/bundle-assets.ts';
import type { Run } from './run.ts';
import type * as tasks from './tasks.ts';
import type { Workspace } from './workspace.ts';

type Tasks = typeof tasks;

/** Long enough for the worker that rendered the guides to stay warm for the threads. */
const IDLE_MS = 200;

/** Pagefind needs about 250 kB a page, so on a site this large it must be done before Astro needs memory too. */
const MANY_THREADS = 4000;

const pool = new Piscina({
  filename: new URL('tasks.ts', import.meta.url).href,
  minThreads: 0,
  maxThreads: availableParallelism(),
  idleTimeout: IDLE_MS,
  // The main thread has the most to do, so it goes first when cores are few.
  niceIncrement: 5,
  // With higher limits V8 lets several times as much garbage gather, and gains nothing.
  resourceLimits: { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 2000 },
});

function inWorker<Name extends keyof Tasks>(label: string, name: Name, task: Parameters<Tasks[Name]>[0]) {
  return awaitedLater(step(label, () => pool.run(task, { name }))) as ReturnType<Tasks[Name]>;
}

/** A failure is then reported where the result is needed, not as an unhandled rejection before that. */
function awaitedLater<Result>(work: Promise<Result>): Promise<Result> {
  work.catch(() => {});
  return work;
}

/** Resolves once the collections are written. Pages must wait for `rendered`, and publishing for `indexed`. */
export async function prepareContent(run: Run, address: SiteAddress, workspace: Workspace) {
  const { options, config, sources, guides } = run;
  const task = { workspace, reuse: options.cache };
  const ledger = openLedger(chooseLedger(sources, config, options), {
    writes: !options.isPreview,
    withdraw: options.withdraw,
  });
  const bodies = GUIDE_KINDS.flatMap((kind) => guides[kind].map(({ body }) => body));
  const renderedGuides = inWorker('Rendering guides', 'renderGuides', { ...task, bodies });
  const assetVersion = awaitedLater(bundleAssets(workspace.staticDir));

  const { threads, faults } = await run.ingest({ keepNames: ledger.keepNames });
  const { forwards, record } = step('Tracing addresses', () => ledger.publish(threads, faults));
  const site = { ...address, title: config.title ?? DEFAULT_TITLE, licence: config.licence };
  const isTrial = !sources.areOwn && hasOwnSite();
  const material = loadCourseMaterial({ threads, guides, forwards }, { config, site, isTrial, warn });

  const written = step('Writing threads', () => writeCollection(threads, workspace.threadsDir));
  const ofThreads = { ...task, threads: written };
  writeGuides(guides, await renderedGuides, workspace);
  const rendered = Promise.all([
    inWorker('Highlighting', 'renderPosts', ofThreads),
    inWorker('Writing Markdown', 'renderMarkdown', { ...ofThreads, site, notes: guides.notes }),
  ]);
  const indexed = inWorker('Indexing', 'buildIndex', { ...ofThreads, guides });

  const samplesOnly = threads.every((thread) => thread.sample);
  const settings = { ...site, ...material, forwards, samplesOnly, assetVersion: await assetVersion };
  writeFolder(join(workspace.generatedDir, 'site'), [
    ['settings.json', JSON.stringify(settings satisfies SiteSettings)],
  ]);
  if (threads.length > MANY_THREADS) await indexed;
  return { title: site.title, rendered: awaitedLater(rendered), indexed, record };
}

/** `rendered` is in the order of the guides, kind after kind. */
function writeGuides(guides: Guides, rendered: object[], { generatedDir }: Workspace): void {
  const next = rendered.values();
  for (const kind of GUIDE_KINDS) {
    const entries = guides[kind].map((guide) => ({ ...guide, file: undefined, ...next.next().value }));
    writeFolder(
      join(generatedDir, kind),
      entries.map((entry) => [`${entry.slug}.json`, JSON.stringify(entry)]),
    );
  }
}
