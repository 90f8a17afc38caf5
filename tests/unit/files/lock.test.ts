import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { lock } from '../../../scripts/lib/files/lock.ts';
import { userFolder } from '../../support/cli.ts';

test('the lock of a process that has ended is taken over, and is gone once released', () => {
  using folder = userFolder({ lock: String(spawnSync(process.execPath, ['-e', '']).pid) });
  {
    using _lock = lock(folder.path('lock'));
    expect(readFileSync(folder.path('lock'), 'utf8')).toBe(String(process.pid));
  }
  expect(existsSync(folder.path('lock'))).toBe(false);
});

test('a lock is waited for while its process lives, and the wait names both', () => {
  using folder = userFolder();
  // It lets go when it is told to, which happens only once the wait has begun.
  const letGo = `const fs = require('fs');
    setInterval(() => fs.existsSync('go') && (fs.renameSync('lock', 'released'), process.exit()), 10)`;
  const { pid } = spawn(process.execPath, ['-e', letGo], { cwd: folder.root });
  folder.write({ lock: String(pid) });
  using printed = vi.spyOn(console, 'log').mockImplementation(() => folder.write({ go: '' }));
  using _lock = lock(folder.path('lock'));
  expect(readFileSync(folder.path('released'), 'utf8')).toBe(String(pid));
  expect(printed.mock.lastCall[0]).toMatch(new RegExp(`process ${pid}.*delete .*lock`));
});

test('a process may take its own lock again, and never releases one that has passed to another', () => {
  using folder = userFolder();
  {
    using _outer = lock(folder.path('lock'));
    lock(folder.path('lock'))[Symbol.dispose]();
    folder.write({ lock: String(process.ppid) });
  }
  expect(readFileSync(folder.path('lock'), 'utf8')).toBe(String(process.ppid));
});
