import { hash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type FileList,
  FORMAT,
  HASH_LENGTH,
  type ListedFile,
  offlineFiles,
  type Release,
} from '../../../src/core/offline/release.ts';

const hashOf = (content: Buffer | string) => hash('sha256', content).slice(0, HASH_LENGTH);

/** Adds the list of what a browser saves, and the summary by which it learns of a new release. */
export function addRelease(siteDir: string, paths: string[]): Release {
  const listed = (path: string): ListedFile => {
    const content = readFileSync(join(siteDir, path));
    return [path, hashOf(content), content.length];
  };
  const files = paths.map(listed);
  const list = JSON.stringify({ version: FORMAT, files } satisfies FileList);
  const release = {
    version: FORMAT,
    id: hashOf(list),
    index: listed(offlineFiles.indexHeader)[1],
    bytes: files.reduce((sum, [, , bytes]) => sum + bytes, 0),
  };
  writeFileSync(join(siteDir, offlineFiles.list), list);
  writeFileSync(join(siteDir, offlineFiles.release), JSON.stringify(release));
  return release;
}
