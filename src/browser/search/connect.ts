// The index is loaded as scripts, which works from a host, from a service worker's cache and from disk.
import { siteUrl } from '../shared/site-root.ts';
import { openIndex } from '../../core/search/open-index.ts';
import { INDEX_CALLBACK, indexFiles } from '../../core/search/records.ts';
import { createSearcher, type Searcher } from '../../core/search/search.ts';

const contents = new WeakMap<Element, unknown>();
Object.assign(window, {
  [INDEX_CALLBACK](_name: string, content: unknown) {
    if (document.currentScript) contents.set(document.currentScript, content);
  },
});

function loadFile(name: string): Promise<unknown> {
  const script = document.createElement('script');
  return new Promise((resolve, reject) => {
    // A script that loads but delivers nothing is a host's error page.
    script.onload = script.onerror = () => {
      script.remove();
      if (contents.has(script)) resolve(contents.get(script));
      else reject(new Error(`Could not load ${script.src}`));
    };
    script.src = siteUrl(`/${indexFiles.folder}/${name}.js`);
    document.head.append(script);
  });
}

let searcher: Promise<Searcher> | undefined;

export function connect(): Promise<Searcher> {
  return (searcher ??= openIndex(loadFile).then(createSearcher));
}

/** After a failure, starts afresh: Pagefind never asks twice for a chunk. */
export function disconnect(): void {
  searcher = undefined;
}
