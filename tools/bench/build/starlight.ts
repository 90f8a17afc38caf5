// The yardstick: Starlight with search, given our threads as ready Markdown. It has no sidebar, because by default
// each page would list every thread, which would flatter us.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manifest } from '../../../scripts/lib/manifest.ts';
import { inPackage, WORK_FOLDER } from '../../../scripts/lib/paths.ts';
import { say } from '../../../scripts/lib/terminal.ts';
import { routes } from '../../../src/core/routes.ts';
import { type Cost, measureNpm } from './measure.ts';
import type { Built } from './our-build.ts';

/** Installed here on first use, and ignored by git. */
const PROJECT = inPackage(WORK_FOLDER, 'starlight');
const LEFT_BY_A_BUILD = ['src', 'dist', '.astro', 'node_modules/.astro', 'node_modules/.vite'];

const FILES = {
  'package.json': JSON.stringify({
    type: 'module',
    scripts: { build: 'astro build' },
    dependencies: { '@astrojs/starlight': '~0.43.0', astro: manifest.dependencies.astro },
  }),
  'astro.config.mjs': `
    import starlight from '@astrojs/starlight';
    export default { integrations: [starlight({ title: 'Threads', sidebar: [] })] };`,
  'src/content.config.ts': `
    import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    import { defineCollection } from 'astro:content';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
};

export async function starlightBuild({ site, threads }: Built): Promise<Cost> {
  for (const name of LEFT_BY_A_BUILD) rmSync(join(PROJECT, name), { recursive: true, force: true });
  for (const [name, text] of Object.entries(FILES)) write(name, text);
  for (const { id, title } of threads) {
    const body = readFileSync(site + routes.markdown(id), 'utf8')
      .replace(/^# .*/, '')
      // It would warn of each block in a language that only we have.
      .replace(/(?<=```)(repl|output)$/gm, (lang) => (lang === 'repl' ? 'scala' : 'text'));
    write(`src/content/docs/q/${id}.md`, `---\ntitle: ${JSON.stringify(title)}\n---${body}`);
  }
  if (!existsSync(join(PROJECT, 'node_modules/.package-lock.json'))) {
    say(`Installing Starlight in ${PROJECT}`);
    await measureNpm(PROJECT, 'install', '--no-audit', '--no-fund');
  }
  return measureNpm(PROJECT, 'run', '-s', 'build');
}

function write(name: string, text: string): void {
  mkdirSync(dirname(join(PROJECT, name)), { recursive: true });
  writeFileSync(join(PROJECT, name), text);
}
