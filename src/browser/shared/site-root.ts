// Every script lives in /assets/, so its own address tells where the site is, on a host or on disk.

const script = new URL((document.currentScript as HTMLScriptElement).src);
const root = new URL('..', script);

export const isOnDisk = root.protocol === 'file:';

/** A browser lists a folder on disk, where a host would serve its index page. */
export function withIndexPage(url: URL): URL {
  if (url.protocol === 'file:' && url.pathname.endsWith('/')) url.pathname += 'index.html';
  return url;
}

/** The working URL of an address from `routes`. */
export const siteUrl = (path: string) => withIndexPage(new URL(`.${path}`, root)).href;

const loading = new Map<string, Promise<void>>();

/** Adds a script or stylesheet from /assets/ to the page, once. A failed load may be tried again. */
export function loadAsset(name: string): Promise<void> {
  const loaded = loading.get(name) ?? addAsset(name);
  loading.set(name, loaded);
  return loaded;
}

function addAsset(name: string): Promise<void> {
  const url = new URL(name + script.search, script).href;
  const element = name.endsWith('.css')
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url })
    : Object.assign(document.createElement('script'), { src: url });
  return new Promise((resolve, reject) => {
    element.onload = () => resolve();
    element.onerror = () => {
      loading.delete(name);
      element.remove();
      reject(new Error(`Could not load ${name}`));
    };
    document.head.append(element);
  });
}

export function wireDiskLinks(): void {
  if (!isOnDisk) return;
  for (const link of document.links) link.href = withIndexPage(new URL(link.href)).href;
  for (const form of document.forms) form.action = withIndexPage(new URL(form.action)).href;
}
