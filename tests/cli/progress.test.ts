import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify, stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';
import { CLI, userEnvironment, userFolder } from '../support/cli.ts';

const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

async function onTerminal(folder, ...args) {
  const command = [process.execPath, ...args].map((word) => `'${word}'`).join(' ');
  const env = { ...userEnvironment, TERM: 'xterm', CI: undefined };
  return (await promisify(execFile)('script', ['-qec', command, '/dev/null'], { cwd: folder.root, env }))
    .stdout;
}

/** What is left to read: going back to the first column and erasing drops what the line held. */
const screenOf = (output) =>
  output.split('\r\n').map((line) => stripVTControlCharacters(line.split('\u001B[1G\u001B[0K').at(-1)));

const sources = [inPackage('starter'), 'empty.txt'];

test.runIf(hasScript)('a terminal shows each step, and is left with whole messages only', async () => {
  using folder = userFolder({ 'empty.txt': '' });
  const output = await onTerminal(folder, CLI, 'ingest', ...sources);
  for (const name of ['Reading', 'Tagging', 'Linking']) expect(output).toContain(` ${name}`);

  const { stdout, stderr } = await folder.must('ingest', ...sources);
  expect(stderr).toMatch(/^warning: .*empty\.txt.*\n$/);
  expect(new Set(screenOf(output))).toEqual(new Set((stdout + stderr).split('\n')));
});

test.runIf(hasScript)('counts advance during synchronous work, and a failure clears the line', async () => {
  using folder = userFolder({
    'work.mjs': `
      import { mapWithProgress, step } from ${JSON.stringify(inPackage('scripts/lib/progress/index.ts'))};
      const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      step('Counting', () => mapWithProgress([1, 2, 3], pause));
      await step('Failing', () => Promise.reject('failed')).catch(console.error);`,
  });
  const output = await onTerminal(folder, 'work.mjs');
  expect(output).toMatch(/Counting 1 of 3.*Counting 2 of 3.*Failing/);
  expect(screenOf(output)).toEqual(['failed', '']);
});

test('a pipe gets no progress, and --timings records the steps', async () => {
  using folder = userFolder();
  const { stdout, stderr } = await folder.must('ingest', '--timings', 'timings.json');
  expect(stderr).toBe('');
  expect(stdout).not.toContain('Linking');
  const { total, steps } = JSON.parse(readFileSync(folder.path('timings.json'), 'utf8'));
  expect(steps.map(({ name }) => name)).toEqual(expect.arrayContaining(['Reading', 'Tagging', 'Linking']));
  for (const { start, seconds } of steps) expect(start + seconds).toBeLessThan(total.seconds + 0.01);
});
