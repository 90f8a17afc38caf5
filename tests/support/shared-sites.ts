// Sites that are built once in a run, by the first worker to ask. Nothing may change them.
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';
import { folderAt } from './cli.ts';
import { COURSE_FILES } from './course.ts';
import { readJson } from './sources.ts';

export const starterSite = () => sharedSite('starter', {});

export const courseSite = () => sharedSite('course', COURSE_FILES, '--zip');

/** Gives the owner's `folder`, the site's `dir`, its exported `threads` and the build's `warnings`. */
async function sharedSite(name, files, ...flags) {
  const folder = folderAt(join(inject('shared'), name));
  if (claim(folder.root)) {
    folder.write(files);
    const outcome = await folder.run('build', '--json', 'threads.json', ...flags);
    folder.write({ 'outcome.part': JSON.stringify(outcome) });
    renameSync(folder.path('outcome.part'), folder.path('outcome.json'));
  }
  while (!existsSync(folder.path('outcome.json'))) await setTimeout(50);
  const { status, stdout, stderr } = readJson(folder.path('outcome.json'));
  if (status !== 0) throw new Error(`The ${name} site did not build:\n${stdout}${stderr}`);
  const { threads } = readJson(folder.path('threads.json'));
  return { folder, dir: folder.path('dist'), threads, warnings: stderr };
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
