import { mkdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageRoot } from '../../scripts/lib/paths.ts';
import { userFolder } from '../support/cli.ts';
import { runIn } from './installed.ts';

test('the last commit installs from a git URL, and builds a site that can be searched', async () => {
  using folder = userFolder();
  const course = folder.path('course');
  mkdirSync(course);
  const commit = (await runIn(packageRoot, ['git', 'rev-parse', 'HEAD'])).stdout.trim();
  const url = `git+${pathToFileURL(packageRoot)}#${commit}`;
  await runIn(course, ['npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', url]);

  const npx = (...args) => runIn(course, ['npx', '--no-install', 'scala-answers', ...args]);
  await npx('init');
  await npx('build');
  expect(readFileSync(folder.path('course/dist/index.html'), 'utf8')).toContain('These threads are samples');
  expect((await npx('search', '/:')).stdout).toContain('symbols/fold-left/');
});
