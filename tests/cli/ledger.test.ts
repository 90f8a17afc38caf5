import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, userFolder } from '../support/cli.ts';
import { AFTER, RECORDED } from '../support/ledger.ts';
import { startServer } from '../support/server.ts';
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
  await using server = await startServer(folder.root, CLI, 'start', '--port', '0');
  const { forwards } = await (await fetch(`${server.url}redirects.json`)).json();
  expect(Object.keys(forwards)).not.toEqual([]);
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
