import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type BuildOptions, stop } from 'esbuild';
import { digest } from '../ingest/shared/fingerprint.ts';
import { writeFolder } from '../lib/files/write-folder.ts';
import { inPackage } from '../lib/paths.ts';
import { bundleEngine } from './bundle-engine.ts';

export const BROWSER_BUNDLE = {
  bundle: true,
  minify: true,
  format: 'iife',
  target: ['chrome111', 'firefox115', 'safari16.4'],
  // esbuild reads no tsconfig.json under node_modules, and an installed copy must give the same bytes.
  tsconfigRaw: { compilerOptions: { strict: true, target: 'ESNext', verbatimModuleSyntax: true } },
} satisfies BuildOptions;

/**
 * Bundles each file of `src/browser/entries/`, and its namesake in `src/styles/` if it has one. They are classic scripts:
 * browsers refuse modules, Astro's kind, from disk. Returns a digest of them all.
 */
export async function bundleAssets(siteDir: string): Promise<string> {
  const scripts = readdirSync(inPackage('src/browser/entries')).filter((name) => name.endsWith('.ts'));
  const { outputFiles } = await build({
    entryPoints: [
      ...scripts.map((name) => inPackage('src/browser/entries', name)),
      ...scripts.map((name) => inPackage('src/styles', name.replace(/ts$/, 'css'))).filter(existsSync),
    ],
    entryNames: '[name]',
    outdir: 'assets',
    ...BROWSER_BUNDLE,
    write: false,
  });
  const files = [...outputFiles, await bundleEngine(BROWSER_BUNDLE)];
  // Its process would idle until the build ends.
  await stop();
  writeFolder(
    join(siteDir, 'assets'),
    files.map(({ path, text }) => [basename(path), text]),
  );
  return digest(files.map((file) => file.text).join(''), 8);
}
