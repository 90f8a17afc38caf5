import { readFileSync } from 'node:fs';
import { inPackage } from '../../scripts/lib/paths.ts';

/** The words of each line of a record of what was released. Lines may be added to one, but never taken away. */
export const released = (name) =>
  readFileSync(inPackage('tests/fixtures/released', name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
