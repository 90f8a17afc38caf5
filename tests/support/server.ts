import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';
import { userEnvironment } from './cli.ts';

/** For what takes a build. */
export const PATIENTLY = { timeout: 120_000, interval: 200 };

/** Runs a Node program that serves until it is disposed of. Gives the address that it prints. */
export async function startServer(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, env: { ...userEnvironment, NO_COLOR: '1' } });
  const exit = once(child, 'exit');
  const stop = async () => void (child.kill(), await exit);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  const address = () => /http:\/\/(?:127\.0\.0\.1|localhost):\d+[\w/]*/.exec(printed)?.[0];
  await expect.poll(() => address() || child.exitCode !== null, PATIENTLY).toBeTruthy();
  expect(address(), printed).toBeDefined();
  return { url: address().replace(/\/?$/, '/'), printed: () => printed, [Symbol.asyncDispose]: stop };
}

export const textAt = async (url) => (await fetch(url, { headers: { accept: 'text/html' } })).text();
