import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { userFolder } from '../support/cli.ts';
import { questionRow, table } from '../support/exports.ts';

test('runs side by side leave a cache that the next reuses, unless it is told not to', async () => {
  using folder = userFolder({ 'Posts.xml': table('posts', [questionRow(1, { AnswerCount: 1 })]) });
  const run = async (json, ...flags) => {
    const { status, stderr } = await folder.runInChild('ingest', 'Posts.xml', '--json', json, ...flags);
    expect(status, stderr).toBe(0);
    return [stderr, readFileSync(folder.path(json), 'utf8')];
  };
  const writtenAt = () => statSync(folder.path('.scala-answers/ingest/questions.bin')).mtimeMs;

  const [cold, beside] = await Promise.all([run('a.json'), run('b.json')]);
  expect(cold[0]).toContain('lack answers');
  expect(beside).toEqual(cold);
  const first = writtenAt();
  expect(await run('c.json')).toEqual(cold);
  expect(writtenAt()).toBe(first);
  expect(await run('d.json', '--no-cache')).toEqual(cold);
  expect(writtenAt()).toBeGreaterThan(first);
});
