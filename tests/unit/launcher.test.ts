import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chooseNode, OLDEST } from '../../bin/choose-node.js';
import { commandLine } from '../../scripts/lib/invocation.ts';
import { manifest } from '../../scripts/lib/manifest.ts';
import { userFolder } from '../support/cli.ts';

const bundled = { path: 'bundled', version: '24.24.0' };
const hostOf = (version) => ({ path: 'host', version });

test.each([
  ['20.20.2', 'bundled'],
  ['24.9.0', 'bundled'],
  [OLDEST, 'host'],
  ['26.0.0', 'host'],
])('on Node %s, the %s one runs, also when npx starts the bundled one', (version, path) => {
  const host = hostOf(version);
  for (const running of [host, bundled]) expect(chooseNode({ host, running, bundled })).toEqual({ path });
});

test('with no Node that is new enough, the launcher says what to do', () => {
  const host = hostOf('20.20.2');
  expect(chooseNode({ host, running: host }).fault).toMatch(/This is Node 20\.20\.2[^]*--include=optional/);
});

test.each(['18.20.0', '20.18.3', '22.11.0'])(
  'Node %s, on which npm skips native parts, is refused',
  (version) => {
    expect(chooseNode({ host: hostOf(version), running: bundled, bundled }).fault).toContain('Update Node');
  },
);

test('an install, which has no lock file, gets our very dependencies and a Node that is new enough', () => {
  expect(Object.entries(manifest.dependencies).filter(([, range]) => !/^\d[\w.-]+$/.test(range))).toEqual([]);
  expect(new Set(Object.values(manifest.optionalDependencies))).toEqual(new Set([`^${OLDEST}`]));
});

test('a hint names the command that works where it will be typed', () => {
  using disk = userFolder({
    '_npx/1a/package.json': '{ "dependencies": { "scala-answers": "file:../../my tool.tgz" } }',
    '_npx/2b/package.json': '{ "dependencies": { "scala-answers": "git+https://example.org/tool.git" } }',
    'lib/node_modules/scala-answers/bin/scala-answers.js': '',
  });
  mkdirSync(disk.path('bin'));
  symlinkSync(
    disk.path('lib/node_modules/scala-answers/bin/scala-answers.js'),
    disk.path('bin/scala-answers'),
  );
  const hint = (root, folder) =>
    commandLine('build', 'x', { root: disk.path(root), folder: disk.path(folder), path: disk.path('bin') });

  expect(hint('clone', 'clone')).toBe('npm run build -- x');
  expect(hint('clone', 'site')).toBe('node ../clone/bin/scala-answers.js build x');
  expect(hint('site/node_modules/scala-answers', 'site/below')).toBe('npx scala-answers build x');
  expect(hint('lib/node_modules/scala-answers', 'site')).toBe('scala-answers build x');
  expect(hint('_npx/1a/node_modules/scala-answers', 'site')).toBe(
    `npx "file:${disk.path('my tool.tgz')}" build x`,
  );
  expect(hint('_npx/2b/node_modules/scala-answers', 'site')).toBe(
    'npx git+https://example.org/tool.git build x',
  );
});
