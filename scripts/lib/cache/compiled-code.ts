import { existsSync } from 'node:fs';
import { enableCompileCache } from 'node:module';
import { sep } from 'node:path';
import { inPackage, packageRoot } from '../paths.ts';

/**
 * Has Node keep the modules that it strips of types and compiles from now on, which nearly halves start-up.
 * An installed package may be shared and is never written to, so this is for checkouts only.
 */
export function keepCompiledCode(): void {
  const isInstalled = packageRoot.split(sep).includes('node_modules');
  if (isInstalled || !existsSync(inPackage('node_modules'))) return;
  // In the environment, it also reaches workers and child processes.
  enableCompileCache((process.env.NODE_COMPILE_CACHE ??= inPackage('node_modules/.cache/scala-answers')));
}
