// The service worker. See docs/internals/browser.md.
import { indexFiles } from '../../../core/search/records.ts';
import type { Command } from '../../../core/offline/messages.ts';
import { offlineFiles } from '../../../core/offline/release.ts';
import { remember, servePage } from './pages.ts';
import { wholeRelease } from './saved-copy.ts';
import { remove, report, save } from './saving.ts';
import { openPages, pathOf, settings, worker } from './scope.ts';
import { pinUnseenPages, serveIndex } from './search-index.ts';

/** The engine is left out: it loads beside the header, before a page is pinned, and holds no data. */
const isIndexData = (path: string) =>
  path.startsWith(`${indexFiles.folder}/`) && path !== `${indexFiles.folder}/${indexFiles.engine}.js`;

const rememberable = (urls: string[]) =>
  urls.flatMap((url) => pathOf(url) ?? []).filter((path) => !isIndexData(path));

async function adoptPages(): Promise<void> {
  await pinUnseenPages(await worker.clients.matchAll());
  await worker.clients.claim();
}

async function install(event: ExtendableEvent): Promise<void> {
  const open = rememberable((await openPages()).map((page) => page.url));
  await remember(event, [...settings.shell, ...open]);
  await worker.skipWaiting();
}

async function obey(event: ExtendableMessageEvent, command: Command): Promise<void> {
  if (command.type === 'remove') return remove();
  // A page loaded by a forced reload bypasses the worker until it is adopted again.
  if (command.type === 'save') return adoptPages().then(() => save({ isAsked: true }));
  const unseen = rememberable(command.loaded).filter((path) => !settings.shell.includes(path));
  event.waitUntil(remember(event, unseen));
  await report();
  await save({ isAsked: false });
}

async function answer(event: ExtendableMessageEvent, command: Command): Promise<void> {
  const hadCopy = Boolean(await wholeRelease());
  await obey(event, command);
  await report({ id: command.id, hadCopy });
}

worker.addEventListener('install', (event) => event.waitUntil(install(event)));
worker.addEventListener('activate', (event) => event.waitUntil(adoptPages()));
worker.addEventListener('message', (event) => event.waitUntil(answer(event, event.data)));
worker.addEventListener('fetch', (event) => {
  const path = pathOf(event.request.url);
  if (!path || event.request.method !== 'GET' || path === offlineFiles.release) return;
  event.respondWith(isIndexData(path) ? serveIndex(event, path) : servePage(event, path));
});
