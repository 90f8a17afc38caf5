import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { openCache } from '../../scripts/lib/cache/index.ts';
import { readEntries, writeEntries } from '../../scripts/lib/cache/cache-file.ts';
import { userFolder } from '../support/cli.ts';

/** One run that asks for one result. */
function run(folder, inputs, compute, { shared = 'guides', reuse = true } = {}) {
  const cache = openCache(folder.path('cache'), { reuse });
  const result = cache.namespace('things', shared)(inputs, compute);
  cache.save();
  return result;
}

test('a result is worked out once, and comes back exactly as it was made', () => {
  using folder = userFolder();
  const make = vi.fn(() => ({ absent: undefined, counts: new Map([['a', 0.1]]), half: '\uD800' }));
  const cache = openCache(folder.path('cache'));
  cache.namespace('things', 'guides')('text', make).counts.clear();
  cache.save();
  const again = run(folder, 'text', make);
  expect(make).toHaveBeenCalledOnce();
  expect(again).toStrictEqual(make());
});

test('other inputs, other shared inputs and a run that may not reuse all work it out anew', () => {
  using folder = userFolder();
  run(folder, 'text', () => 1);
  expect(run(folder, 'other text', () => 2)).toBe(2);
  expect(run(folder, 'text', () => 3, { shared: 'other guides' })).toBe(3);
  expect(run(folder, 'text', () => 4)).toBe(1);
  expect(run(folder, 'text', () => 5, { reuse: false })).toBe(5);
});

test('what other code made is not read', () => {
  using folder = userFolder();
  writeEntries(folder.path('namespace'), 'old', new Map([['key', Buffer.from('value')]]));
  expect(readEntries(folder.path('namespace'), 'old').size).toBe(1);
  expect(readEntries(folder.path('namespace'), 'new').size).toBe(0);
});

test.each([
  ['emptied', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -3)],
  ['changed in one letter', (bytes) => bytes.fill('F', bytes.indexOf('first'), bytes.indexOf('first') + 1)],
])('a file that was %s is passed over and replaced', (_, damage) => {
  using folder = userFolder();
  run(folder, 'text', () => 'first');
  const file = folder.path('cache/things.bin');
  writeFileSync(file, damage(readFileSync(file)));
  expect(run(folder, 'text', () => 'second')).toBe('second');
  expect(run(folder, 'text', () => 'third')).toBe('second');
});

test('a cache that cannot be written stops nothing', () => {
  using folder = userFolder({ cache: 'a file in the way' });
  expect(run(folder, 'text', () => 1)).toBe(1);
});

test('results that are no longer used are dropped, oldest first', () => {
  using folder = userFolder();
  for (const version of [1, 2, 3, 4, 5]) run(folder, version, () => 'x'.repeat(7e6));
  expect(readdirSync(folder.path('cache'))).toEqual(['.gitignore', 'things.bin']);
  expect(statSync(folder.path('cache/things.bin')).size).toBeLessThan(22e6);
  expect(run(folder, 3, () => 'anew')).toHaveLength(7e6);
  expect(run(folder, 2, () => 'anew')).toBe('anew');
});
