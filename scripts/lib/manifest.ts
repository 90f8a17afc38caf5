import { readFileSync } from 'node:fs';
import { inPackage } from './paths.ts';

/** Our package.json. */
export const manifest: {
  name: string;
  version: string;
  scripts: Record<string, string>;
  optionalDependencies: Record<string, string>;
  dependencies: Record<string, string>;
} = JSON.parse(readFileSync(inPackage('package.json'), 'utf8'));
