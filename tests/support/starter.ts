import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';
import { folderAt } from './cli.ts';
import { readJson } from './sources.ts';

/**
 * The starter site: its `folder`, its `dir` and its exported `threads`. The first worker to ask builds it, and the
 * others wait. It is shared, so nothing may change it.
 */
export async function starterSite() {
  const folder = folderAt(join(inject('shared'), 'starter'));
  if (claim(folder.root)) {
    folder.write({ 'outcome.part': JSON.stringify(await folder.run('build', '--json', 'threads.json')) });
    renameSync(folder.path('outcome.part'), folder.path('outcome.json'));
  }
  while (!existsSync(folder.path('outcome.json'))) await setTimeout(50);
  const { status, stdout, stderr } = readJson(folder.path('outcome.json'));
  if (status !== 0) throw new Error(`The starter site did not build:\n${stdout}${stderr}`);
  return { folder, dir: folder.path('dist'), threads: readJson(folder.path('threads.json')).threads };
}

function claim(path) {
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}
