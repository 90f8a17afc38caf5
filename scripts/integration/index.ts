// The Astro integration: it ingests the sources before Astro renders, and publishes the site afterwards.
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroIntegration } from 'astro';
import { markerIn } from '../lib/site-marker.ts';
import { passedOptions } from './options.ts';
import { workspaceOf } from './workspace.ts';

export default function scalaAnswers(): AstroIntegration {
  return {
    name: 'scala-answers',
    hooks: {
      async 'astro:config:setup'(astro) {
        const { command, config, updateConfig } = astro;
        const outDir = relative('.', fileURLToPath(config.outDir)) || '.';
        if (command === 'preview') return void updateConfig({ base: markerIn(outDir)?.base });

        // Our flags win over Astro's settings, and those over the owner's config.
        const options = {
          site: config.site,
          base: config.base === '/' ? undefined : config.base,
          ...passedOptions(),
        };
        const out = options.out ?? outDir;
        const workspace = workspaceOf(out, { isDev: command === 'dev' });
        const { setUp } = await (command === 'dev' ? import('./dev.ts') : import('./build.ts'));
        const { base, address } = await setUp(astro, options, workspace, out);
        updateConfig({
          base,
          site: options.site === config.site && config.site ? config.site : address,
          cacheDir: pathToFileURL(workspace.astroCacheDir),
          vite: {
            cacheDir: join(workspace.cacheDir, 'vite'),
            define: {
              'import.meta.env.THREADS_DIR': JSON.stringify(workspace.threadsDir),
              'import.meta.env.GENERATED_DIR': JSON.stringify(workspace.generatedDir),
            },
          },
        });
      },
    },
  };
}
