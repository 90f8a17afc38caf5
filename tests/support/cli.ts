import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { format } from 'node:util';
import { CommanderError } from 'commander';
// It takes the folder in which it is first loaded for its own, so that must not be a user's.
import 'esbuild';
import { createProgram } from '../../scripts/cli/program.ts';
import { inPackage } from '../../scripts/lib/paths.ts';
import { reportingErrors } from '../../scripts/lib/terminal.ts';

export const CLI = inPackage('scripts/cli/index.ts');

// Vitest sets these, and Astro would take them for its own.
const VITEST_VARIABLES = /^(?:VITEST.*|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|TEST)$/;
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !VITEST_VARIABLES.test(name)),
);

/** Astro takes over the process that it builds in, and timings are written on exit. */
const needsOwnProcess = (args) =>
  (args[0] === 'build' && !args.includes('--help')) || args.includes('--timings');

const runInChild = (cwd, args) =>
  new Promise((done) => {
    execFile(process.execPath, [CLI, ...args], { cwd, env: userEnvironment }, (error, stdout, stderr) =>
      done({ status: error ? error.code : 0, stdout, stderr }),
    );
  });

/** Saves a start of Node. It borrows this process's folder and console, so two must never overlap. */
async function runHere(cwd, args) {
  const printed = { stdout: '', stderr: '' };
  const writeOut = (text) => (printed.stdout += text);
  const writeErr = (text) => (printed.stderr += text);
  const program = createProgram();
  for (const command of [program, ...program.commands])
    command.exitOverride().configureOutput({ writeOut, writeErr });
  const [{ log, error }, home] = [console, process.cwd()];
  console.log = (...words) => writeOut(`${format(...words)}\n`);
  console.error = (...words) => writeErr(`${format(...words)}\n`);
  process.chdir(cwd);
  const exitAsAsked = (thrown) => {
    if (!(thrown instanceof CommanderError)) throw thrown;
    process.exitCode = thrown.exitCode;
  };
  try {
    await reportingErrors(() => program.parseAsync(args, { from: 'user' }).catch(exitAsAsked));
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    Object.assign(console, { log, error });
  }
}

/** A user's folder outside the checkout, holding `files`, in which commands can be run. */
export function userFolder(files = {}) {
  const folder = folderAt(mkdtempSync(join(tmpdir(), 'scala-answers-test-')));
  folder.write(files);
  return folder;
}

export function folderAt(root) {
  const folder = {
    root,
    path: (...parts) => join(root, ...parts),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), content);
      }
    },
    /** Gives the command's `status`, `stdout` and `stderr`. */
    run: (...args) => (needsOwnProcess(args) ? runInChild : runHere)(root, args),
    runInChild: (...args) => runInChild(root, args),
    /** Runs a command that must succeed. */
    async must(...args) {
      const result = await folder.run(...args);
      if (result.status !== 0) throw new Error(`${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
      return result;
    },
    remove: () => rmSync(root, { recursive: true, force: true }),
    [Symbol.dispose]: () => folder.remove(),
  };
  return folder;
}
