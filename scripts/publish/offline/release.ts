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
} from '../../../src/offline/release.ts';

const hashOf = (content: Buffer | string) => hash('sha256', content).slice(0, HASH_LENGTH);

/** Writes the list of what a browser saves, and the summary by which it learns of a new release. */
export function writeRelease(siteDir: string, paths: string[]): Release {
  const files = paths.map((path): ListedFile => {
    const content = readFileSync(join(siteDir, path));
    return [path, hashOf(content), content.length];
  });
  const list = JSON.stringify({ version: FORMAT, files } satisfies FileList);
  const release = {
    version: FORMAT,
    id: hashOf(list),
    index: hashOf(readFileSync(join(siteDir, offlineFiles.catalogue))),
    bytes: files.reduce((sum, [, , bytes]) => sum + bytes, 0),
  };
  writeFileSync(join(siteDir, offlineFiles.list), list);
  writeFileSync(join(siteDir, offlineFiles.release), JSON.stringify(release));
  return release;
}
