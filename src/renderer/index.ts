// The entry of the compiled pages. Importing it reads no content, so it can load while ingest runs.
import { AsyncLocalStorage } from 'node:async_hooks';
import { StaticPaths } from 'astro:static-paths';
import { installRenderScope, renderForPrerender } from 'astro/app';
import { createApp } from 'astro/app/entrypoint';
// These, with their libraries, are most of what the pages import.
import '../site/concept-map/index.ts';
import '../core/thread-schema.ts';
import '../site/markdown/render.ts';
import '../site/metadata/thread-markdown.ts';

export { rememberIn } from '../site/remembered.ts';

export interface Page {
  /** Its root address, such as `/q/k3f9x2ab/` or `/catalogue.json`. */
  path: string;
  /** See `page-keys.ts`. A page with none is rendered every time. */
  key: string | undefined;
  render(): Promise<string>;
}

installRenderScope(new AsyncLocalStorage());
const app = createApp({ streaming: false });

/** Every page and endpoint of the site that the settings describe. */
export async function listPages(): Promise<Page[]> {
  return (await new StaticPaths(app).getAll()).map(({ pathname, route, cacheKey }) => {
    const address = route.type === 'page' ? pathname.replace(/\/?$/, '/') : pathname;
    return {
      path: address === '/404/' ? '/404.html' : address,
      key: cacheKey,
      async render() {
        const request = new Request(`http://localhost${address}`);
        const { response } = await renderForPrerender(app, request, { routeData: route });
        return response.text();
      },
    };
  });
}
