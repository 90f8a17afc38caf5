import pMap from 'p-map';
import type { Problem } from '../../../core/offline/messages.ts';
import { FORMAT, type ListedFile, offlineFiles, type Release } from '../../../core/offline/release.ts';
import { fileKey, fileListOf, holdRelease } from './saved-copy.ts';
import { urlOf } from './scope.ts';
import { hashOf, storable } from './storage.ts';

/** As many as a browser opens to one host. */
const CONNECTIONS = 6;
const STALL_MS = 60_000;
/** Names the release under which a page was accepted although its hash differed. */
const UNVERIFIED = 'x-unverified';

export class SaveError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem);
    this.problem = problem;
  }
}

/** Tries twice: among thousands of requests, one may fail by chance. */
async function download(url: string, stop: AbortSignal) {
  const attempt = async () => {
    const signal = AbortSignal.any([stop, AbortSignal.timeout(STALL_MS)]);
    const response = await fetch(url, { cache: 'no-store', signal });
    if (!response.ok) throw new SaveError(response.status === 404 ? 'mismatch' : 'network');
    const body = await response.arrayBuffer();
    return { hash: await hashOf(body), response: storable(body, response) };
  };
  try {
    return await attempt().catch(attempt);
  } catch (error) {
    throw error instanceof SaveError ? error : new SaveError('network');
  }
}

export async function latestRelease(stop: AbortSignal): Promise<Release> {
  const { response } = await download(urlOf(offlineFiles.release), stop);
  const release: Release | undefined = await response.json().catch(() => undefined);
  if (release?.version !== FORMAT) throw new SaveError('mismatch');
  return release;
}

/** Stores each file of `release` that the cache lacks, and then makes it the release that is served. */
export async function downloadRelease(
  cache: Cache,
  release: Release,
  stop: AbortSignal,
  onStored: (bytes: number) => void,
): Promise<void> {
  async function verified(file: ListedFile): Promise<Response> {
    const [path, listedHash] = file;
    const { hash, response } = await download(fileKey(file), stop);
    if (hash === listedHash) return response;
    // Some hosts add their own markup to pages. Such a page serves for this release, but not for the next.
    if (!path.endsWith('.html')) throw new SaveError('mismatch');
    response.headers.set(UNVERIFIED, release.id);
    return response;
  }

  async function store(file: ListedFile): Promise<void> {
    const stored = await cache.match(fileKey(file));
    const isUsable = stored && (stored.headers.get(UNVERIFIED) ?? release.id) === release.id;
    if (!isUsable) await cache.put(fileKey(file), await verified(file));
    onStored(file[2]);
  }

  await holdRelease(cache, { ...release, isWhole: false });
  const files = await fileListOf(cache, release, () => verified([offlineFiles.list, release.id, 0]));
  await pMap(files, store, { concurrency: CONNECTIONS, signal: stop });
  await holdRelease(cache, { ...release, isWhole: true });
}
