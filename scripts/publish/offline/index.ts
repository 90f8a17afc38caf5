import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { WORKER_FILE } from '../../../src/core/offline/messages.ts';
import { offlineFiles, type WorkerSettings } from '../../../src/core/offline/release.ts';
import { BROWSER_BUNDLE } from '../bundle-assets.ts';
import { MARKER } from '../../lib/site-marker.ts';
import { inPackage } from '../../lib/paths.ts';
import { siteFiles } from '../../lib/site-files.ts';
import { scanPage } from '../scan-page.ts';
import { addRelease } from './release.ts';

/** These are for hosts and crawlers, or describe the rest. Hosts often refuse to serve dot files. */
const NOT_SAVED = [WORKER_FILE, offlineFiles.release, offlineFiles.list, MARKER, '404.html', 'sitemap.xml'];
/** Embeds are for frames on other sites, and would double the download. */
const EMBED = /^q\/[^/]+\/embed\/|^assets\/embed\./;
/** These say again, for programs, what the pages say. */
const FOR_PROGRAMS = /^q\/[^/]+\/index\.md$|^catalogue\.json$/;
const isSaved = (path: string) =>
  !NOT_SAVED.includes(path) && !path.startsWith('.') && !EMBED.test(path) && !FOR_PROGRAMS.test(path);

/** Adds the service worker and its lists to a site. It records each file's hash, so it must be the last to write. */
export async function addOfflineFiles(siteDir: string): Promise<void> {
  const paths = siteFiles(siteDir)
    .map((file) => file.slice(1))
    .filter(isSaved);
  const settings: WorkerSettings = {
    release: addRelease(siteDir, paths),
    sections: [...new Set(paths.map((path) => path.replace(/\/.*/, '')))],
    shell: shellOf(siteDir),
  };
  const { outputFiles } = await build({
    ...BROWSER_BUNDLE,
    entryPoints: [inPackage('src/browser/offline/worker/index.ts')],
    write: false,
    define: { WORKER_SETTINGS: JSON.stringify(settings) },
  });
  writeFileSync(join(siteDir, WORKER_FILE), outputFiles[0]!.text);
}

/** The fallback page with its scripts, styles and icon. */
function shellOf(siteDir: string): string[] {
  const { fallback } = offlineFiles;
  const assets = scanPage(readFileSync(join(siteDir, fallback), 'utf8'))
    .links.map(({ url }) => url.replace(/\?.*/, ''))
    .filter((url) => /^\.\.\/.*\.(css|js|svg)$/.test(url))
    .map((url) => posix.join(posix.dirname(fallback), url));
  return [...new Set([fallback, ...assets])];
}
