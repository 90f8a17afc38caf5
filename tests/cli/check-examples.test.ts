import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';

const check = (env) =>
  spawnSync(process.execPath, ['tools/examples/index.ts', 'tests/fixtures/examples'], {
    cwd: inPackage(),
    encoding: 'utf8',
    env,
  });

const hasScala211 = () =>
  /version 2\.11\./.test(spawnSync('scala', ['-version'], { encoding: 'utf8' }).stderr);

test('the check fails when scala is missing', () => {
  const { status, stderr } = check({ PATH: inPackage('docs') });
  expect(stderr).toContain('scala is not on the PATH');
  expect(status).toBe(1);
});

test('the check names each wrong example, and no other', { tags: 'full' }, ({ skip }) => {
  skip(!process.env.REQUIRE_SCALA && !hasScala211(), 'Scala 2.11 is not installed.');
  const { status, stdout } = check(process.env);
  expect(stdout.match(/(?<=mixed\.md:).*/g)).toEqual([
    '12: does not compile',
    '18: prints something else',
    '28: throws',
    '34: behaves as stated in plain Scala 2.11, so drop its flag',
  ]);
  expect(status).toBe(1);
});
