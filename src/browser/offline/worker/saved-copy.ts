// Files are stored under their path and hash, so releases share unchanged files and never overwrite each other.
// The record of releases is in the same cache, so that it cannot outlive the files.
import { cacheName, type FileList, type ListedFile, type Release } from '../../../core/offline/release.ts';
import { root, urlOf } from './scope.ts';

export interface HeldRelease extends Release {
  isWhole: boolean;
}

const CACHE = cacheName(root, 'saved');
const RECORD = `${root.href}?releases`;
const listKey = (id: string) => `${root.href}?list=${id}`;
export const fileKey = ([path, hash]: ListedFile) => `${urlOf(path)}?v=${hash}`;

const read = (key: string) => caches.match(key, { cacheName: CACHE });
const readList = async (id: string) => ((await (await read(listKey(id)))?.json()) as FileList)?.files ?? [];

/** The cache exists from the moment that the reader asks for a copy. */
export const isWanted = () => caches.has(CACHE);
export const openCopy = () => caches.open(CACHE);
export const removeCopy = () => caches.delete(CACHE);

/** Newest first. */
export const heldReleases = async (): Promise<HeldRelease[]> => (await (await read(RECORD))?.json()) ?? [];

/** The newest whole release, or the newest with the given search index. */
export const wholeRelease = async (index?: string) =>
  (await heldReleases()).find((release) => release.isWhole && (!index || release.index === index));

/** One write, so readers pass from one whole release to the next with nothing between. */
export async function holdRelease(cache: Cache, release: HeldRelease): Promise<void> {
  const others = (await heldReleases()).filter(({ id }) => id !== release.id);
  await cache.put(RECORD, Response.json([release, ...others]));
}

export async function fileListOf(cache: Cache, { id }: Release, download: () => Promise<Response>) {
  if (!(await cache.match(listKey(id)))) await cache.put(listKey(id), await download());
  return readList(id);
}

let lookup: { id: string; files: Promise<Map<string, ListedFile>> } | undefined;

export async function savedFile(path: string, index?: string): Promise<Response | undefined> {
  const id = (await wholeRelease(index))?.id;
  if (!id) return undefined;
  if (lookup?.id !== id)
    lookup = { id, files: readList(id).then((files) => new Map(files.map((file) => [file[0], file]))) };
  const file = (await lookup.files).get(path);
  return file && read(fileKey(file));
}

/** Goes by the lists, because Chromium refuses to enumerate a large cache. */
export async function dropReleases(cache: Cache, isKept: (release: HeldRelease) => boolean): Promise<void> {
  const held = await heldReleases();
  const [kept, dropped] = [held.filter(isKept), held.filter((release) => !isKept(release))];
  if (dropped.length === 0) return;
  const keysOf = async (releases: Release[]) =>
    new Set((await Promise.all(releases.map(({ id }) => readList(id)))).flat().map(fileKey));
  const needed = await keysOf(kept);
  for (const key of await keysOf(dropped)) if (!needed.has(key)) await cache.delete(key);
  for (const { id } of dropped) await cache.delete(listKey(id));
  await cache.put(RECORD, Response.json(kept));
}
