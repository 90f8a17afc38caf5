// Pages and their assets come from the network while there is one, so no reader is held to an old release.
import { NetworkFirst } from 'workbox-strategies/NetworkFirst.js';
import { cacheName, offlineFiles } from '../../../core/offline/release.ts';
import { savedFile } from './saved-copy.ts';
import { PATIENCE_SECONDS, pathOf, root, settings, urlOf } from './scope.ts';
import { storable, trim } from './storage.ts';

const CACHE = cacheName(root, 'visited');
const MOST_VISITED = 500;

const networkFirst = new NetworkFirst({
  cacheName: CACHE,
  networkTimeoutSeconds: PATIENCE_SECONDS,
  plugins: [
    {
      cacheKeyWillBeUsed: async ({ request }) => urlOf(pathOf(request.url) ?? ''),
      cacheWillUpdate: async ({ response }) =>
        response.status === 200 ? storable(await response.blob(), response) : null,
      cacheDidUpdate: async () => trim(await caches.open(CACHE), MOST_VISITED, settings.shell.map(urlOf)),
      cachedResponseWillBeUsed: async ({ request, cachedResponse }) =>
        (await savedFile(pathOf(request.url) ?? '')) ?? cachedResponse,
      async fetchDidSucceed({ response }) {
        if (response.status >= 500) throw new Error(`The host answered ${response.status}.`);
        return response;
      },
      handlerDidError: async ({ request }) => (request.mode === 'navigate' ? fallback() : undefined),
    },
  ],
});

export async function servePage(event: FetchEvent, path: string): Promise<Response> {
  const { request } = event;
  if (request.mode !== 'navigate' || /\.[^/]*$/.test(path)) return networkFirst.handle(event);
  // Relative links need the slash. The host is asked first, since one that strips slashes would make a loop.
  const silence = new Promise<undefined>((elapsed) => setTimeout(elapsed, PATIENCE_SECONDS * 1000));
  const response = await Promise.race([fetch(request).catch(() => undefined), silence]);
  if (response && response.status < 400) return response;
  return Response.redirect(`${urlOf(path)}/${new URL(request.url).search}`);
}

/** Stores files that were loaded before the worker could see them. One that fails does not stop the rest. */
export async function remember(event: ExtendableEvent, paths: string[]): Promise<void> {
  await Promise.allSettled(paths.flatMap((path) => networkFirst.handleAll({ event, request: urlOf(path) })));
}

/** Shown at the address that was asked for, so that reloading tries it again. Its links must work from there. */
async function fallback(): Promise<Response | undefined> {
  const path = offlineFiles.fallback;
  const page = (await savedFile(path)) ?? (await caches.match(urlOf(path), { cacheName: CACHE }));
  if (!page) return undefined;
  const html = (await page.text()).replace(/="(\.\.\/)+/g, () => `="${root.pathname}`);
  return new Response(html, { status: 503, headers: page.headers });
}
