import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempDisposableSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { inPackage } from '../../scripts/lib/paths.ts';
import { UserError } from '../../scripts/lib/errors.ts';
import type { Example } from './find-examples.ts';

export interface Outcome {
  /** Empty if the example compiled and ran to its end. */
  failedIn: '' | 'compiler' | 'runtime' | 'timeout';
  /** The compiler's errors, or the exception. */
  message: string;
  warnings: string;
  printed: string;
}

// The optimising JIT costs more than it saves in so short a run.
const JAVA_OPTIONS = ['-Xmx1g', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Duser.language=en'];

const INSTALL_HINT = 'On Debian: apt-get install scala';

/** The `scala` command's own class loader cannot start a compiler on Java 17, so only its jars are used. */
function scalaJars(): string {
  const command = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'scala'))
    .find((file) => existsSync(file));
  if (!command) throw new UserError('scala is not on the PATH, so no example was checked', INSTALL_HINT);
  const { stdout, stderr } = spawnSync(command, ['-version'], { encoding: 'utf8' });
  const version = `${stdout}${stderr}`.trim();
  if (!version.includes('version 2.11.'))
    throw new UserError(`${command}: the check needs Scala 2.11 (got "${version}")`, INSTALL_HINT);
  return join(realpathSync(command), '../../lib/*');
}

/** Compiles and runs each example, all in one JVM. */
export function runScala(examples: Example[]): Outcome[] {
  const jars = scalaJars();
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'scala-examples-'));
  const folder = scratch.path;
  const java = (...args: string[]) =>
    spawnSync('java', [...JAVA_OPTIONS, '-cp', [jars, folder].join(delimiter), ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
  const built = java('scala.tools.nsc.Main', '-usejavacp', inPackage('tools/examples/driver.scala'));
  if (built.status !== 0) throw built.error ?? new Error(`${built.stdout}${built.stderr}`);
  examples.forEach(({ code }, n) => writeFileSync(join(folder, `${n}.scala`), `${code}\n`));
  const { stderr } = java('Driver', folder, String(examples.length));
  return examples.map(({ place }, n) => {
    const file = join(folder, `${n}.outcome`);
    if (!existsSync(file)) throw new UserError(`${place}: the JVM stopped at this example`, stderr);
    const [failedIn, message = '', warnings = '', printed = ''] = readFileSync(file, 'utf8').split('\0');
    return { failedIn: failedIn as Outcome['failedIn'], message, warnings, printed };
  });
}
