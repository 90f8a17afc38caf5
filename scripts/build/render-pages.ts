import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SETTINGS_VARIABLE, type SiteSettings } from '../../src/settings.ts';
import { inPackage } from '../paths.ts';
import type { Workspace } from './workspace.ts';

export async function renderPages({ root, stagingDir }: Workspace, settings: SiteSettings): Promise<void> {
  const settingsFile = join(root, 'settings.json');
  writeFileSync(settingsFile, JSON.stringify(settings));
  process.env[SETTINGS_VARIABLE] = settingsFile;
  process.env.ASTRO_TELEMETRY_DISABLED = '1';

  const { build } = await import('astro');
  await build({
    root,
    configFile: relative(root, inPackage('astro.config.mjs')),
    srcDir: inPackage('src'),
    publicDir: inPackage('public'),
    outDir: stagingDir,
    cacheDir: join(root, 'cache'),
    vite: { cacheDir: join(root, 'cache/vite') },
    logLevel: 'warn',
  });
}
