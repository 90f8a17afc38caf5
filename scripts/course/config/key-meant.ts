import { nearestWithin } from '../../../src/core/nearest.ts';
import { CONFIG_KEYS } from './schema.ts';

/** What other tools, and our own flags, call the same things. */
const OTHER_NAMES = new Map([
  ['name', 'title'],
  ['site', 'address'],
  ['url', 'address'],
  ['baseurl', 'base'],
  ['basepath', 'base'],
  ['notice', 'licence'],
  ['copyright', 'licence'],
  ['go', 'shortNames'],
  ['aliases', 'shortNames'],
]);
const MOST_SLIPS = 2;

export function keyMeant(written: string): string | undefined {
  const bare = written.toLowerCase().replace(/[-_ ]/g, '');
  return OTHER_NAMES.get(bare) ?? nearestWithin(MOST_SLIPS, bare, CONFIG_KEYS)[0];
}
