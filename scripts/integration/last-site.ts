// A build starts from the files of the last one, so that it renders and writes only what has changed.
import { linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readRecord, writeRecord } from '../lib/cache/record.ts';
import { hashOf, type StagedFiles } from '../publish/staged-site.ts';
import type { Workspace } from './workspace.ts';

const recordIn = ({ cacheDir }: Workspace) => join(cacheDir, 'site.bin');

export const recordSite = (workspace: Workspace, files: StagedFiles) =>
  writeRecord(recordIn(workspace), files);

/** Puts in the staging folder each file of `out` that is still as the last build made it. */
export function carryOver(workspace: Workspace, out: string): StagedFiles {
  const files = readRecord<StagedFiles>(recordIn(workspace)) ?? new Map();
  const folders = new Set<string>();
  for (const [file, { hash }] of files) {
    const [from, to] = [join(out, file), join(workspace.stagingDir, file)];
    const content = contentIfIntact(from, hash);
    if (!content) {
      files.delete(file);
      continue;
    }
    if (!folders.has(dirname(to))) mkdirSync(dirname(to), { recursive: true });
    folders.add(dirname(to));
    try {
      linkSync(from, to);
    } catch {
      // The site is on another drive, or on one with no hard links.
      writeFileSync(to, content);
    }
  }
  return files;
}

export function contentIfIntact(path: string, hash: string): Buffer | undefined {
  try {
    const content = readFileSync(path);
    return hashOf(content) === hash ? content : undefined;
  } catch {
    return undefined;
  }
}
