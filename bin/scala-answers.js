#!/usr/bin/env node
// The installed command. It starts on the user's own Node, so all of bin/ is plain JavaScript.
import { fileURLToPath } from 'node:url';
import { chooseNode, findNodes } from './choose-node.js';
import { handOver } from './hand-over.js';

const { path, fault } = chooseNode(findNodes());
if (path) {
  // In the environment, these also reach the processes and workers that a command starts.
  const options = [
    process.env.NODE_OPTIONS,
    `--import=${new URL('strip-types.js', import.meta.url)}`,
    '--disable-warning=ExperimentalWarning',
  ];
  const cli = fileURLToPath(new URL('../scripts/cli/index.ts', import.meta.url));
  handOver(path, [cli, ...process.argv.slice(2)], { ...process.env, NODE_OPTIONS: options.join(' ').trim() });
} else {
  console.error(`error: ${fault}`);
  process.exitCode = 1;
}
