import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';
import { userFolder } from '../support/cli.ts';

const LIST = { 'lists/week.md': '# Week\n\n1. /concepts/fold/\n2. /concepts/sets/\n' };
const OTHER_SOURCE = inPackage('starter/forum-first-match.txt');

test('an unknown reference fails the build before any page is written', async () => {
  using folder = userFolder(LIST);
  const { status, stderr } = await folder.run('build', OTHER_SOURCE);
  expect(status).toBe(1);
  expect(stderr).toMatch(/week\.md:3: "\/concepts\/fold\/" .* The nearest is \/concepts\/folds\//);
  expect(existsSync(folder.path('dist'))).toBe(false);
});

test(
  'lists and short names do not block a run on other sources than the config’s',
  { tags: 'full' },
  async () => {
    using folder = userFolder({ ...LIST, 'scala-answers.config.yaml': 'shortNames:\n  slash: scya0hch\n' });
    const { stderr } = await folder.must('build', OTHER_SOURCE);
    expect(stderr).toContain('2 faults in the reading lists and short names');
    expect(existsSync(folder.path('dist/lists/week/index.html'))).toBe(true);
    expect(existsSync(folder.path('dist/go'))).toBe(false);
  },
);
