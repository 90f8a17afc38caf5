import type { Guides } from '../../src/core/guides/guide-schemas.ts';
import type { Forwards } from '../../src/core/addresses/forwards.ts';
import type { CourseMaterial } from '../../src/core/lists/model.ts';
import type { LinkedThread } from '../../src/core/model.ts';
import { DEFAULT_TITLE } from '../../src/site/settings.ts';
import { openCache } from '../lib/cache/index.ts';
import { writeCollection } from '../ingest/emit/write-collection.ts';
import { inPackage } from '../lib/paths.ts';
import { addPage, checkPages } from '../publish/finish-pages.ts';
import { addOfflineFiles } from '../publish/offline/index.ts';
import { searchFiles } from '../publish/search/index.ts';
import { isLargeIndex } from '../publish/search/large-index.ts';
import { StagedSite } from '../publish/staged-site.ts';
import { sitemapOf } from '../publish/sitemap.ts';
import { progress, step } from '../lib/progress/index.ts';
import { recordSite } from './last-site.ts';
import { writeMarker } from '../lib/site-marker.ts';
import { replaceSite } from '../publish/output-folder.ts';
import type { Job } from './render-worker.ts';
import type { SiteAddress } from '../course/config/site-address.ts';
import type { Build } from './start-build.ts';

export interface SiteContent extends Partial<CourseMaterial> {
  threads: LinkedThread[];
  guides: Guides;
  forwards: Forwards;
}

export interface SiteOptions extends SiteAddress {
  title?: string;
  licence?: string;
  /** Is given every page's address once the site is whole. If it throws, the last site stays. */
  beforeSwap?: (pages: string[]) => void;
}

/** Renders, indexes and checks the site, then moves it into place. Returns how many pages it has. */
export async function buildSite(
  build: Build,
  content: SiteContent,
  { base, address, title = DEFAULT_TITLE, licence, beforeSwap }: SiteOptions,
): Promise<number> {
  const { threads, guides, forwards, lists = [], shortNames = [] } = content;
  const { threadsDir, cacheDir, bin } = build.workspace;
  step('Writing threads', () => writeCollection(threads, threadsDir));
  const samplesOnly = threads.every((thread) => thread.sample);
  const job = { title, licence, base, address, samplesOnly, threadsDir, guides, forwards, lists, shortNames };

  const indexing = step('Indexing', () => searchFiles(content, openCache(cacheDir), bin));
  if (isLargeIndex(threads.length)) await indexing;
  const [{ site, pages }, index] = await Promise.all([
    stagePages(build, job).then((site) => ({ site, pages: step('Checking links', () => checkPages(site)) })),
    indexing,
  ]);
  await step('Listing files', async () => {
    for (const [file, text] of index) site.add(file, text);
    if (address) site.add('/sitemap.xml', await sitemapOf(address, pages));
    await addOfflineFiles(site);
    site.dropLeftovers();
  });
  writeMarker(site.dir, { base, address });
  beforeSwap?.(pages.map(({ path }) => path));
  step('Replacing the site', () => {
    replaceSite(site.dir, build.out, bin);
    recordSite(build.workspace, site.files);
  });
  return pages.length;
}

async function stagePages({ rendering, workspace }: Build, job: Job): Promise<StagedSite> {
  const { kept, toRender, rendered } = await step('Preparing pages', () => rendering.render(job));
  const { carried, assetsDir } = await rendering.ready;
  return step('Rendering', async () => {
    const site = new StagedSite(workspace.stagingDir, carried);
    for (const folder of [inPackage('public'), assetsDir]) site.addFolder(folder);
    for (const file of kept) site.keep(file);
    let done = 0;
    for await (const { file, key, text } of rendered) {
      if (file.endsWith('.html')) addPage(site, file, text, { base: job.base, key });
      else site.add(file, text, { key });
      progress(++done, toRender, 'files');
    }
    return site;
  });
}
