import { defineConfig } from 'astro/config';
import scalaAnswers from './scripts/integration/index.ts';

export default defineConfig({
  integrations: [scalaAnswers()],
  trailingSlash: 'always',
  // Spaces between inline elements matter in running text.
  compressHTML: true,
  // While one page is written, others render.
  build: { assets: 'assets', inlineStylesheets: 'never', concurrency: 16 },
  // See src/site/page-keys.ts.
  experimental: { incrementalBuild: true },
  // An empty `postcss` stops Vite from taking up a config in the owner's folder.
  vite: { build: { cssCodeSplit: false }, css: { postcss: {} } },
});
