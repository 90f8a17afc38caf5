import { siteUrl } from '../../shared/site-root.ts';
import { routes } from '../../../core/routes.ts';
import { channelName, type Command, type Status, WORKER_FILE } from '../../../core/offline/messages.ts';

export const root = new URL(siteUrl(routes.home));

/** False from disk, over plain HTTP, and in some private windows. */
export const canSave = () => root.protocol !== 'file:' && 'serviceWorker' in navigator;

/** Registers the worker if need be. The page's controller will not do: it may be that of a site further up. */
export async function send(command: Command): Promise<void> {
  const found = await navigator.serviceWorker.getRegistration(root);
  const registration =
    found?.active && found.scope === root.href
      ? found
      : await navigator.serviceWorker.register(new URL(WORKER_FILE, root));
  while (!registration.active) {
    const coming = registration.installing ?? registration.waiting;
    if (!coming) throw new Error('The service worker did not install.');
    await new Promise((changed) => coming.addEventListener('statechange', changed, { once: true }));
  }
  registration.active.postMessage(command);
}

export function onStatus(listener: (status: Status) => void): void {
  new BroadcastChannel(channelName(root)).onmessage = (event) => listener(event.data);
}
