// The only offline code on every page.
import { loadAsset } from '../../shared/site-root.ts';
import { canSave, onStatus, send } from './connection.ts';

/** A browser may stop the worker in the middle of a long save. After this much silence, it is woken. */
const SILENCE_MS = 10_000;

const visit = (loaded: string[] = []) => send({ type: 'visit', loaded }).catch(console.warn);

export function wireOffline(): void {
  if (document.querySelector('[data-offline-control]')) loadAsset('offline.js').catch(console.warn);
  // From disk, a browser would report the manifest as blocked.
  if (!canSave()) return document.querySelector('link[rel=manifest]')?.remove();

  let watchdog: ReturnType<typeof setTimeout>;
  onStatus(({ savedBytes, progress }) => {
    const { dataset } = document.documentElement;
    if (savedBytes || progress) dataset.offline = savedBytes ? 'ready' : 'saving';
    else delete dataset.offline;
    clearTimeout(watchdog);
    if (progress) watchdog = setTimeout(visit, SILENCE_MS);
  });
  addEventListener('online', () => visit());
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    const loaded = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
    void visit(loaded.filter(({ workerStart }) => !workerStart).map(({ name }) => name));
  });
  void visit();
}
