import { editDistance } from '../../../src/core/search/query/edit-distance.ts';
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
  const isNear = (key: string) => editDistance(bare, key.toLowerCase(), MOST_SLIPS) <= MOST_SLIPS;
  return OTHER_NAMES.get(bare) ?? CONFIG_KEYS.find(isNear);
}
