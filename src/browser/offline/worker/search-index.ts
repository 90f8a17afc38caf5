// A page is pinned to the index whose header it loaded, and gets stored files from that index alone.
// Pins are stored, because a browser stops an idle worker while its pages stay open.
import { cacheName, offlineFiles } from '../../../core/offline/release.ts';
import { savedFile } from './saved-copy.ts';
import { openPages, PATIENCE_SECONDS, root, settings } from './scope.ts';
import { hashOf, trim } from './storage.ts';

const CACHE = cacheName(root, 'pins');
const MOST_PINS = 100;
const keyOf = (page: string) => `${root.href}?page=${page}`;

/** Also serves when storage is too full to take a pin. */
const recentPins = new Map<string, string>();

const pinOf = async (page: string) =>
  recentPins.get(page) ?? (await caches.match(keyOf(page), { cacheName: CACHE }))?.text();

async function pin(page: string, index: string): Promise<void> {
  recentPins.set(page, index);
  try {
    const cache = await caches.open(CACHE);
    await cache.put(keyOf(page), new Response(index));
    await trim(cache, MOST_PINS);
  } catch (error) {
    console.warn(error);
  }
}

/** A page that the worker has not seen may have loaded its header already: the one published with the worker. */
export async function pinUnseenPages(seen: readonly Client[]): Promise<void> {
  for (const { id } of await openPages())
    if (!seen.some((page) => page.id === id) && !(await pinOf(id))) await pin(id, settings.release.index);
}

export const indexesInUse = async () =>
  new Set(await Promise.all((await openPages()).map(({ id }) => pinOf(id))));

export async function serveIndex({ request, clientId }: FetchEvent, path: string): Promise<Response> {
  if (path !== offlineFiles.indexHeader) {
    const index = await pinOf(clientId);
    return (index && (await savedFile(path, index))) || fetch(request);
  }
  const response = await newestHeader(request);
  if (response.ok) await pin(clientId, await hashOf(await response.clone().arrayBuffer()));
  return response;
}

async function newestHeader({ url }: Request): Promise<Response> {
  const saved = await savedFile(offlineFiles.indexHeader);
  const signal = saved && AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  const published = fetch(url, { cache: 'no-cache', signal });
  if (!saved) return published;
  try {
    const response = await published;
    await response.clone().arrayBuffer();
    return response.ok ? response : saved;
  } catch {
    return saved;
  }
}
