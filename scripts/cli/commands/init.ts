import { join, resolve } from 'node:path';
import { scaffold } from '../init/scaffold.ts';
import { commandLine, quoted } from '../../lib/invocation.ts';
import { CONFIG_FILE } from '../../lib/paths.ts';
import { say } from '../../lib/terminal.ts';

export function initCommand(folder: string): void {
  const { created, kept } = scaffold(folder);
  for (const name of created) say(`Created ${join(folder, name)}`);
  for (const name of kept) say(`Kept ${join(folder, name)}, which was already there`);
  if (kept.includes('.gitignore')) say('Git should ignore node_modules/ and dist/.');

  const next = [
    ...(resolve(folder) === resolve() ? [] : [`cd ${quoted(folder)}`]),
    commandLine('dev', '', { folder }),
  ];
  say(['\nTo see the site, and keep it up to date while you edit:', ...next].join('\n  '));
  say(`Put your threads in sources/, and describe the site in ${CONFIG_FILE}.`);
}
