import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { toBlocks } from '../../../src/blocks.ts';
import type { LinkedThread } from '../../../src/model.ts';
import { messageOf, UserError } from '../../problems.ts';

const EXPORT_VERSION = 1;

export function writeExport(threads: LinkedThread[], file: string): void {
  const exported = threads.map(({ id, kind, title, titleFrom, concepts, related, origins, posts }) => ({
    id,
    kind,
    title,
    titleFrom,
    concepts,
    related,
    origins,
    posts: posts.map(({ body, ...facts }) => ({ ...facts, blocks: toBlocks(body) })),
  }));
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify({ version: EXPORT_VERSION, threads: exported }, null, 2)}\n`);
  } catch (error) {
    throw new UserError(`${file}: cannot be written: ${messageOf(error)}`);
  }
}
