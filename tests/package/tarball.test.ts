import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { manifest } from '../../scripts/lib/manifest.ts';
import { packageRoot } from '../../scripts/lib/paths.ts';
import { CLI, userFolder } from '../support/cli.ts';
import { OWN_GUIDES, THREAD_FOR_OWN_GUIDES } from '../support/own-guides.ts';
import { changeTimesOf, hashesOf, runIn, shellEnvironment } from './installed.ts';

const scratch = userFolder();
const course = scratch.path('my course');
const inCourse = (name) => scratch.path('my course', name);
const read = (name) => readFileSync(inCourse(name), 'utf8');
const write = (files) =>
  scratch.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [`my course/${name}`, text])));
const npx = (...args) => runIn(course, ['npx', '--no-install', 'scala-answers', ...args]);
/** As a global install runs it: on the machine's Node, without npm. */
const command = inCourse('node_modules/.bin/scala-answers');
const elsewhere = scratch.path('elsewhere');
const offLimits = [inCourse('node_modules'), elsewhere];

let packed, untouched, firstBuild, thread;

beforeAll(async () => {
  for (const folder of [course, elsewhere]) mkdirSync(folder);
  const { stdout } = await runIn(packageRoot, ['npm', 'pack', '--json', '--pack-destination', scratch.root]);
  [packed] = Object.values(JSON.parse(stdout));
  const flags = ['--prefix', '.', '--ignore-scripts', '--omit=dev', '--prefer-offline', '--no-audit'];
  await runIn(course, ['npm', 'install', ...flags, scratch.path(packed.filename)]);
  untouched = offLimits.map(changeTimesOf);

  await npx('init');
  firstBuild = await npx('build');

  write({ ...OWN_GUIDES, 'my notes/grader.md': THREAD_FOR_OWN_GUIDES });
  await npx('ingest', 'my notes', '--json', 'threads.json');
  [thread] = JSON.parse(read('threads.json')).threads;
  write({
    'scala-answers.config.yaml': 'version: 1\ntitle: CS 210\n',
    'curation/grader.yaml': `version: 1\nthread: ${thread.id}\ntitle: A corrected title\n`,
    'lists/week-1.md': '---\nversion: 1\ntitle: Week 1\n---\n\n1. /concepts/opaque-types/\n',
    // Settings of the owner's other tools are none of ours.
    'postcss.config.cjs': 'throw new Error("not ours")',
    'tsconfig.json': '{ "extends": "missing" }',
  });
  await runIn(course, [command, 'build', 'my notes', '--out', 'site'], {
    HOME: elsewhere,
    TMPDIR: elsewhere,
  });
});

afterAll(() => scratch.remove());

test('the tarball holds no tests, no generated threads and nothing that git ignores', async () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => /^(?:tests|tools|sources|src\/content\/threads)\//.test(path))).toEqual([]);
  const { stdout } = await runIn(packageRoot, ['git', 'ls-files', '-z', '-co', '--exclude-standard']);
  const ours = new Set(stdout.split('\0'));
  expect(paths.filter((path) => !ours.has(path))).toEqual([]);
});

test('what init scaffolds builds with no warning, and records nothing as published', () => {
  expect(firstBuild.stderr).toBe('');
  expect(firstBuild.stdout).toContain('"npx scala-answers start path/to/files"');
  expect(read('dist/index.html')).toContain('These threads are samples');
  expect(readdirSync(course)).not.toContain('scala-answers.ledger.json');
});

test('the site has the folder’s config, correction and list', () => {
  expect(read(`site/q/${thread.id}/index.html`)).toMatch(/<title>A corrected title.*CS 210</);
  expect(read('site/lists/week-1/index.html')).toContain('Opaque types');
});

test('the folder’s guides are linked, mapped and found beside the shipped ones', async () => {
  const page = read(`site/q/${thread.id}/index.html`);
  for (const part of [
    'concepts/opaque-types/',
    'symbols/rocket/',
    'errors/late-work/',
    'Use the new grader.',
  ])
    expect(page).toContain(part);
  expect(read('site/concepts/index.html')).toMatch(/<svg[^]*opaque-types\/[^]*<\/svg>/);
  expect(read('site/concepts/sorting/index.html')).toContain('until week five');
  expect(read('site/about/index.html')).toContain('supplied 5 of the guides');
  for (const [query, address] of [
    ['newtype', '/concepts/opaque-types/'],
    ['|=>>', '/symbols/rocket/'],
    ['/:', '/symbols/fold-left/'],
  ]) {
    const { stdout } = await runIn(course, [command, 'search', query, '--dir', 'site', '--json']);
    expect(JSON.parse(stdout).results[0].url).toContain(address);
  }
});

test('the site is byte for byte what a clone builds, so the browser tests speak for it', async () => {
  await runIn(course, [process.execPath, CLI, 'build', 'my notes', '--out', 'from-clone']);
  expect(hashesOf(inCourse('site'))).toEqual(hashesOf(inCourse('from-clone')));
});

test('the launcher passes on output and the exit status', async () => {
  expect(await runIn(course, [command, '--version'])).toEqual({
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
  await expect(runIn(course, [command, 'build', 'missing'])).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('missing: no such file'),
  });
});

test('dev serves the site and builds its copy, and a signal to the launcher stops its server', async () => {
  const child = spawn(command, ['dev', 'my notes', '--out', 'copy', '--port', '0'], {
    cwd: course,
    env: shellEnvironment,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  let url;
  try {
    for await (const line of createInterface(child.stdout)) {
      url = /^Serving at (\S+)/.exec(line)?.[1];
      if (url) break;
    }
    for (const path of ['concepts/opaque-types/', 'assets/site.js', 'pagefind/catalogue.js'])
      expect((await fetch(url + path)).status).toBe(200);
  } finally {
    child.kill('SIGTERM');
  }
  // Vite catches the signal, and exits as a shell would report it.
  expect(await exit).toEqual([128 + 15, null]);
  await expect(fetch(url)).rejects.toThrow();
  expect(hashesOf(inCourse('copy'))).toEqual(hashesOf(inCourse('site')));
});

test('nothing was written into node_modules, the home folder or the temporary one', () => {
  expect(offLimits.map(changeTimesOf)).toEqual(untouched);
});
