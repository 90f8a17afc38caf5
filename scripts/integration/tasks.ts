// The heavy pure work, which runs on worker threads. Each task imports only what it needs, and caches its results.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Guides, Note } from '../../src/core/guides/guide-schemas.ts';
import type { LinkedThread } from '../../src/core/model.ts';
import type { MarkdownSite } from '../../src/site/metadata/thread-markdown.ts';
import { openCache } from '../lib/cache/index.ts';
import { writeFolder } from '../lib/files/write-folder.ts';
import type { Workspace } from './workspace.ts';

interface Task {
  workspace: Workspace;
  reuse?: boolean;
}

/** Threads are read from their collection: sending them would hold up the main thread. */
interface ThreadsTask extends Task {
  threads: { id: string; digest: string }[];
}

const readThread = ({ threadsDir }: Workspace, id: string): LinkedThread =>
  JSON.parse(readFileSync(join(threadsDir, `${id}.json`), 'utf8'));

export async function renderGuides({ workspace, reuse, bodies }: Task & { bodies: string[] }) {
  using cache = openCache(workspace.cacheDir, { reuse });
  const remember = cache.namespace('guide-pages');
  const render = async (body: string) =>
    (await import('../../src/site/markdown/render.ts')).renderGuide(body);
  const rendered = [];
  for (const body of bodies) rendered.push(await remember(body, () => render(body)));
  return rendered;
}

export const renderPosts = (task: ThreadsTask) =>
  writeEachThread(task, 'html', '.json', null, async (thread) => {
    const { renderPosts } = await import('../../src/site/markdown/render.ts');
    return JSON.stringify(await renderPosts(thread));
  });

export const renderMarkdown = (task: ThreadsTask & { site: MarkdownSite; notes: Note[] }) =>
  writeEachThread(task, 'markdown', '.md', [task.site, task.notes], async (thread) => {
    const { threadMarkdown } = await import('../../src/site/metadata/thread-markdown.ts');
    return threadMarkdown(thread, task.site, task.notes);
  });

async function writeEachThread(
  { workspace, reuse, threads }: ThreadsTask,
  folder: string,
  extension: string,
  otherInputs: unknown,
  render: (thread: LinkedThread) => Promise<string>,
): Promise<void> {
  using cache = openCache(workspace.cacheDir, { reuse });
  const remember = cache.namespace(folder, otherInputs);
  const files = new Map<string, string>();
  for (const { id, digest } of threads)
    files.set(id + extension, await remember(digest, () => render(readThread(workspace, id))));
  writeFolder(join(workspace.generatedDir, folder), files);
}

export async function buildIndex({ workspace, reuse, threads, guides }: ThreadsTask & { guides: Guides }) {
  const { writeIndex } = await import('../publish/search/index.ts');
  const { guidePages, threadPage } = await import('../publish/search/pages.ts');
  using cache = openCache(workspace.cacheDir, { reuse });
  const pages = threads.map(({ id, digest }) => threadPage(id, () => readThread(workspace, id), digest));
  await writeIndex([...guidePages(guides), ...pages], workspace.staticDir, cache);
}
