import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { toBlocks } from '../../../src/core/blocks.ts';
import type { Comment, LinkedThread, Post } from '../../../src/core/model.ts';
import { messageOf, UserError } from '../../lib/errors.ts';

const EXPORT_VERSION = 1;

const withBlocks = ({ body, ...facts }: Post | Comment) => ({ ...facts, blocks: toBlocks(body) });

export function writeExport(threads: LinkedThread[], file: string): void {
  const exported = threads.map((thread) => ({
    id: thread.id,
    kind: thread.kind,
    title: thread.title,
    titleFrom: thread.titleFrom,
    concepts: thread.concepts,
    symbols: thread.symbols.map(({ slug }) => slug),
    errors: thread.errors.map(({ slug }) => slug),
    alike: thread.alike,
    related: thread.related,
    mentions: thread.mentions,
    notes: thread.notes,
    origins: thread.origins,
    tags: thread.tags,
    source: thread.source,
    posts: thread.posts.map((post) => ({ ...withBlocks(post), comments: post.comments?.map(withBlocks) })),
  }));
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify({ version: EXPORT_VERSION, threads: exported }, null, 2)}\n`);
  } catch (error) {
    throw new UserError(`${file}: cannot be written: ${messageOf(error)}`);
  }
}
