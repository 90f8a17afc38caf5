import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LEDGER_FILE } from '../../scripts/course/ledger/ledger.ts';
import { CLI, userEnvironment, userFolder } from '../support/cli.ts';
import { SEALED_THREAD, snapshot, ZIP_THREAD } from '../support/sources.ts';
import { forEachCase } from '../support/suites.ts';

async function expectSpared(command, flag, file) {
  using folder = userFolder({ [file]: ZIP_THREAD });
  expect((await folder.run(command, flag, file)).stderr).toContain(`${file}: this run reads it`);
  expect(readFileSync(folder.path(file), 'utf8')).toBe(ZIP_THREAD);
}

forEachCase(['ingest', 'build'], (command) => {
  test('--strict stops at a faulty source before anything is written', async () => {
    using folder = userFolder({ 'sources/zip.txt': ZIP_THREAD, 'sources/empty.txt': '' });
    const ledger = command === 'build' ? ['--ledger', 'l.json'] : [];
    const { status, stderr } = await folder.run(command, '--strict', '--json', 'out.json', ...ledger);
    expect(status).toBe(1);
    expect(stderr).toMatch(/empty.txt: the file is empty.\nerror: The sources have 1 fault/);
    expect(readdirSync(folder.root).filter((name) => !name.startsWith('.'))).toEqual(['sources']);
  });

  test.each(['--json', '--timings'])('%s never overwrites a source', (flag) =>
    expectSpared(command, flag, 'sources/zip.txt'),
  );
});

test('--zip never overwrites a source', () => expectSpared('build', '--zip', 'sources/dump.zip'));

test('sources with no usable thread are an error', async () => {
  using folder = userFolder({ 'sources/a.pdf': '%PDF-1.7' });
  const { status, stderr } = await folder.run('ingest');
  expect(status).toBe(1);
  expect(stderr).toMatch(/a.pdf: a PDF.*\nerror: sources: no usable thread/);
});

test(
  'a site outlasts killed builds, and a thread whose source was unreadable returns as it was',
  { tags: 'full', timeout: 600_000 },
  async () => {
    using folder = userFolder({
      'zip.txt': ZIP_THREAD,
      'sealed.txt': SEALED_THREAD,
      'scala-answers.config.yaml': 'sources: [.]',
      'curation/notes.txt': 'Not a source.',
    });
    const flags = ['build', '--zip', '--json', 'out.json'];
    const state = () => [snapshot(folder.path('dist')), readFileSync(folder.path(LEDGER_FILE), 'utf8')];
    await folder.must(...flags);
    const first = state();

    folder.write({ 'sealed.txt': '' });
    const staged = (name) => () => existsSync(folder.path('.scala-answers/default/site', name));
    for (const [signal, isDue] of [
      ['SIGINT', (printed) => printed.includes('merged')],
      ['SIGKILL', staged('q')],
    ]) {
      const build = spawn(process.execPath, [CLI, ...flags], { cwd: folder.root, env: userEnvironment });
      const ended = once(build, 'exit');
      let printed = '';
      build.stdout.on('data', (chunk) => (printed += chunk));
      await expect.poll(() => isDue(printed), { timeout: 150_000, interval: 10 }).toBe(true);
      build.kill(signal);
      await ended;
      expect(state()).toEqual(first);
    }

    expect((await folder.must(...flags)).stderr).toContain(
      'withdraws 1 thread, perhaps because of the faults above',
    );
    folder.write({ 'sealed.txt': SEALED_THREAD });
    // By now the folder also holds a site, a handout, an export and a ledger, none of which is a source.
    expect((await folder.must(...flags, '--strict')).stdout).toContain('2 files, 2 threads');
    expect(state()).toEqual(first);
  },
);
