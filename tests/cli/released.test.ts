import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scanPage } from '../../scripts/publish/scan-page.ts';
import { fileOfAddress } from '../../scripts/lib/site-files.ts';
import { userFolder } from '../support/cli.ts';
import { released } from '../support/released.ts';
import { starterSite } from '../support/shared-sites.ts';

test.each(released('commands.txt'))('%s keeps its released flags', async (command, ...flags) => {
  using folder = userFolder();
  const { stdout } = await folder.must(command, '--help');
  expect(stdout).toMatch(new RegExp(`^Usage: .* ${command} `));
  expect(stdout.split(/\s+/)).toEqual(expect.arrayContaining(flags));
});

test('the starter site keeps every released address and anchor', async () => {
  const { folder } = await starterSite();
  const lost = released('addresses.txt').flatMap(([address, ...anchors]) => {
    const file = folder.path('dist', fileOfAddress(address));
    if (!existsSync(file)) return [address];
    const { ids } = scanPage(readFileSync(file, 'utf8'));
    return anchors.filter((anchor) => !ids.has(anchor)).map((anchor) => `${address}#${anchor}`);
  });
  expect(lost).toEqual([]);
});
