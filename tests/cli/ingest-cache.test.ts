import { readFileSync, statSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { userFolder } from '../support/cli.ts';
import { questionRow, table } from '../support/exports.ts';

const FILES = { 'Posts.xml': table('posts', [questionRow(1, { AnswerCount: 1 })]) };

async function ingest(folder, run, json, ...flags) {
  const { status, stderr } = await run('ingest', 'Posts.xml', '--json', json, ...flags);
  expect(status, stderr).toBe(0);
  return [stderr, readFileSync(folder.path(json), 'utf8')];
}

async function expectReuse(folder, cold) {
  expect(cold[0]).toContain('lack answers');
  const cache = folder.path('.scala-answers/ingest/questions.bin');
  utimesSync(cache, 0, 0);
  expect(await ingest(folder, folder.run, 'c.json')).toEqual(cold);
  expect(statSync(cache).mtimeMs).toBe(0);
  expect(await ingest(folder, folder.run, 'd.json', '--no-cache')).toEqual(cold);
  expect(statSync(cache).mtimeMs).toBeGreaterThan(0);
}

test('a run leaves a cache that the next reuses, unless it is told not to', async () => {
  using folder = userFolder(FILES);
  await expectReuse(folder, await ingest(folder, folder.run, 'a.json'));
});

test('runs side by side agree, and leave a cache that the next reuses', { tags: 'full' }, async () => {
  using folder = userFolder(FILES);
  const [cold, beside] = await Promise.all(
    ['a.json', 'b.json'].map((json) => ingest(folder, folder.runInChild, json)),
  );
  expect(beside).toEqual(cold);
  await expectReuse(folder, cold);
});
