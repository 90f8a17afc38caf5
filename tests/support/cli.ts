import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inPackage } from '../../scripts/lib/paths.ts';

export const CLI = inPackage('scripts/cli/index.ts');

// Vitest sets these, and Astro would take them for its own.
const VITEST_VARIABLES = /^(?:VITEST.*|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|TEST)$/;
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !VITEST_VARIABLES.test(name)),
);

/** A user's folder outside the checkout, holding `files`, in which commands can be run. */
export function userFolder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'scala-answers-test-'));
  const folder = {
    root,
    path: (...parts) => join(root, ...parts),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), content);
      }
    },
    run: (...args) =>
      new Promise((done) => {
        execFile(
          process.execPath,
          [CLI, ...args],
          { cwd: root, env: userEnvironment },
          (error, stdout, stderr) => done({ status: error ? error.code : 0, stdout, stderr }),
        );
      }),
    /** Runs a command that must succeed. */
    async must(...args) {
      const result = await folder.run(...args);
      if (result.status !== 0) throw new Error(`${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
      return result;
    },
    remove: () => rmSync(root, { recursive: true, force: true }),
    [Symbol.dispose]: () => folder.remove(),
  };
  folder.write(files);
  return folder;
}
