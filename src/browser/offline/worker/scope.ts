/// <reference lib="webworker" />
import type { WorkerSettings } from '../../../core/offline/release.ts';

declare const WORKER_SETTINGS: WorkerSettings;

export const settings = WORKER_SETTINGS;
export const worker = self as unknown as ServiceWorkerGlobalScope;
export const root = new URL(worker.registration.scope);

/** How long a reader waits for the network when there is a stored answer. */
export const PATIENCE_SECONDS = 3;

/** The file that a host would serve at `address`, or undefined if the address is not this site's. */
export function pathOf(address: string): string | undefined {
  if (!address.startsWith(root.href)) return undefined;
  const path = new URL(address).pathname.slice(root.pathname.length).replace(/(^|\/)$/, '$1index.html');
  if (!settings.sections.includes(path.replace(/\/.*/, ''))) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** A page's address leaves out `index.html`, which some hosts redirect. */
export function urlOf(path: string): string {
  const segments = path.replace(/(^|\/)index\.html$/, '$1').split('/');
  return root.href + segments.map(encodeURIComponent).join('/');
}

export const openPages = async () =>
  (await worker.clients.matchAll({ includeUncontrolled: true })).filter((page) => pathOf(page.url));
