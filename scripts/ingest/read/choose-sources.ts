import { existsSync } from 'node:fs';
import { inPackage } from '../../paths.ts';
import { findFiles } from './find-files.ts';

export interface Sources {
  paths: string[];
  /** The first line that a run prints. */
  announcement: string;
}

export const OWN_SOURCES = 'sources';
export const STARTER = inPackage('starter');

export function chooseSources(given: string[]): Sources {
  if (given.length > 0) return { paths: given, announcement: `Reading ${given.join(', ')}` };
  if (existsSync(OWN_SOURCES) && findFiles([OWN_SOURCES]).length > 0) {
    return { paths: [OWN_SOURCES], announcement: `Reading ${OWN_SOURCES}/` };
  }
  return { paths: [STARTER], announcement: 'Reading starter/, the samples, because no source was given' };
}
