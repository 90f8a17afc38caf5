import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, userEnvironment, userFolder } from '../support/cli.ts';
import { AFTER, RECORDED } from '../support/ledger.ts';
import { readJson, SEALED_THREAD } from '../support/sources.ts';

const LEDGER = 'scala-answers.ledger.json';

const editedSite = (more) =>
  userFolder({ ...AFTER, 'scala-answers.config.yaml': 'sources: notes', [LEDGER]: RECORDED, ...more });
const ledgerIn = (folder) => readFileSync(folder.path(LEDGER), 'utf8');
const forwardsIn = (folder) => readJson(folder.path('dist/redirects.json')).forwards;

test.each([
  ['other sources', ['notes/zip.txt']],
  ['no corrections', ['--no-curation']],
])('a build with %s neither writes the ledger nor shows its threads', { tags: 'full' }, async (_, args) => {
  using folder = editedSite();
  expect((await folder.must('build', ...args)).stdout).toContain(`${LEDGER} was not used`);
  expect(ledgerIn(folder)).toBe(RECORDED);
  expect(forwardsIn(folder)).toEqual({});
});

test('start shows the redirects but does not write the ledger', { tags: 'full' }, async () => {
  using folder = editedSite();
  const server = spawn(process.execPath, [CLI, 'start', '--port', '0'], {
    cwd: folder.root,
    env: userEnvironment,
  });
  const exited = once(server, 'exit');
  for await (const printed of server.stdout) if (String(printed).includes('http://')) break;
  server.kill();
  await exited;
  expect(forwardsIn(folder)).not.toEqual({});
  expect(ledgerIn(folder)).toBe(RECORDED);
});

test('a build that fails leaves the ledger as it was', { tags: 'full' }, async () => {
  using folder = editedSite({
    'scala-answers.config.yaml': 'sources: notes\nshortNames:\n  week1: /concepts/none/',
  });
  expect((await folder.run('build')).stderr).toContain('week1');
  expect(ledgerIn(folder)).toBe(RECORDED);
  expect(existsSync(folder.path('dist'))).toBe(false);
});

const otherSite = () =>
  userFolder({ 'a.txt': SEALED_THREAD.replace(/\n\n[^]*/, '\n\nIs it like final?'), 'old.json': RECORDED });

test('another site’s ledger is refused', { tags: 'full' }, async () => {
  using folder = otherSite();
  expect(await folder.run('build', 'a.txt', '--ledger', 'old.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--withdraw'),
  });
});

test('with --withdraw, another site’s ledger is taken over', { tags: 'full' }, async () => {
  using folder = otherSite();
  const { stdout } = await folder.must('build', 'a.txt', '--ledger', 'old.json', '--withdraw');
  expect(stdout).toContain('Published addresses: 4 withdrawn');
  expect(stdout).toContain('Updated old.json');
});
