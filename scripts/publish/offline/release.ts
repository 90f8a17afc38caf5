import {
  type FileList,
  FORMAT,
  HASH_LENGTH,
  type ListedFile,
  offlineFiles,
  type Release,
} from '../../../src/core/offline/release.ts';
import { hashOf, type StagedSite } from '../staged-site.ts';

/** Adds the list of what a browser saves, and the summary by which it learns of a new release. */
export function addRelease(site: StagedSite, paths: string[]): Release {
  const listed = (path: string): ListedFile => {
    const { hash, bytes } = site.files.get(`/${path}`)!;
    return [path, hash.slice(0, HASH_LENGTH), bytes];
  };
  const files = paths.map(listed);
  const list = JSON.stringify({ version: FORMAT, files } satisfies FileList);
  const release = {
    version: FORMAT,
    id: hashOf(list).slice(0, HASH_LENGTH),
    index: listed(offlineFiles.indexHeader)[1],
    bytes: files.reduce((sum, [, , bytes]) => sum + bytes, 0),
  };
  site.add(`/${offlineFiles.list}`, list);
  site.add(`/${offlineFiles.release}`, JSON.stringify(release));
  return release;
}
