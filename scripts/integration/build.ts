import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroIntegration } from 'astro';
import { count } from '../../src/core/wording.ts';
import { addressOfRun } from '../course/config/index.ts';
import { blameGuides } from '../course/guides/blame-guides.ts';
import { codeDigest } from '../lib/cache/code-digest.ts';
import { remove } from '../lib/files/write-folder.ts';
import { say } from '../lib/terminal.ts';
import { publishSite } from '../publish/index.ts';
import { chooseZipFile, writeZip } from '../publish/offline/zip.ts';
import { prepareOutput } from '../publish/output-folder.ts';
import type { SetUp } from './options.ts';
import { prepareContent } from './prepare-content.ts';
import { startRun } from './run.ts';
import { lockWorkspace, type Workspace } from './workspace.ts';

export const setUp: SetUp = async ({ command, config, updateConfig }, options, workspace, out) => {
  const lock = lockWorkspace(workspace);
  const run = startRun(options);
  const address = addressOfRun(run.config, options);
  if (command === 'build') prepareOutput(out, run.sources.paths);
  const zipFile = options.zip && chooseZipFile(options.zip, out);
  const content = await prepareContent(run, address, workspace);
  if (command === 'sync') return address;
  const keepAstrosCache = checkAstrosCache(workspace, options.cache);

  async function publish(): Promise<void> {
    keepAstrosCache();
    const pages = await publishSite({
      ...workspace,
      ...address,
      ...content,
      publicDir: fileURLToPath(config.publicDir),
      out,
      reuse: options.cache,
    }).catch((error) => Promise.reject(blameGuides(error, run.guides)));
    say(`Built ${count(pages, 'page')} in ${out}`);
    if (zipFile) {
      writeZip(out, zipFile, content.title);
      say(`Packed it as ${zipFile}`);
    }
    lock[Symbol.dispose]();
  }

  updateConfig({
    outDir: pathToFileURL(join(workspace.stagingDir, '/')),
    // Astro renders pages straight after it has bundled them.
    vite: {
      plugins: [{ name: 'scala-answers:rendered', writeBundle: async () => void (await content.rendered) }],
    },
    integrations: [afterAllOthers(publish)],
  });
  return address;
};

/**
 * Astro trusts its cache, though a build that was killed may have left new pages there under old keys, and our code
 * may have changed. So it is kept only if the last build called the function that this returns.
 */
function checkAstrosCache({ cacheDir, astroCacheDir }: Workspace, reuse = true): () => void {
  const stamp = join(cacheDir, 'astro.stamp');
  if (!reuse || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== codeDigest()) remove(astroCacheDir);
  remove(stamp);
  return () => writeFileSync(stamp, codeDigest());
}

/** Publishing moves the site, so it waits for what other integrations do to it, also those that they add in turn. */
function afterAllOthers(publish: () => Promise<void>): AstroIntegration {
  let isLast = false;
  const hooks: AstroIntegration['hooks'] = {
    'astro:config:setup'({ config, updateConfig }) {
      isLast = config.integrations.at(-1)?.hooks === hooks;
      if (!isLast) updateConfig({ integrations: [afterAllOthers(publish)] });
    },
    'astro:build:done': () => (isLast ? publish() : undefined),
  };
  return { name: 'scala-answers:publish', hooks };
}
