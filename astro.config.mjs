// The command line runs Astro in a copy of the project: see scripts/integration/compile-renderer.ts.
import { renameSync } from 'node:fs';
import { defineConfig } from 'astro/config';

/**
 * Makes `astro build` stop short of rendering, and leave the compiled pages in `renderer/`.
 * @type {import('astro').AstroIntegration}
 */
const keepRenderer = {
  name: 'keep-renderer',
  hooks: {
    'astro:build:setup': ({ updateConfig }) =>
      updateConfig({
        environments: { prerender: { build: { rolldownOptions: { input: 'src/renderer/index.ts' } } } },
      }),
    'astro:build:start': ({ setPrerenderer }) =>
      setPrerenderer((usual, { outputDirectories }) => ({
        name: 'keep-renderer',
        setup: async () => renameSync(outputDirectories.prerender, new URL('renderer', import.meta.url)),
        getStaticPaths: async () => ({ paths: [] }),
        render: usual.render,
      })),
  },
};

export default defineConfig({
  integrations: [keepRenderer],
  trailingSlash: 'always',
  // Spaces between inline elements matter in running text.
  compressHTML: true,
  build: { assets: 'assets', inlineStylesheets: 'never' },
  // Guides go through src/markdown/, as threads do.
  markdown: { syntaxHighlight: false },
  cacheDir: '.astro/cache',
  // An empty `postcss` stops Vite from taking up a config in the owner's folder.
  vite: { cacheDir: '.astro/vite', build: { cssCodeSplit: false }, css: { postcss: {} } },
});
