import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';
import { follow } from '../../../src/core/addresses/follow.ts';
import { REDIRECTS_VERSION, type RedirectsFile } from '../../../src/core/addresses/forwards.ts';
import { CATALOGUE_VERSION, type CatalogueFile } from '../../../src/site/metadata/catalogue-file.ts';
import { routes } from '../../../src/core/routes.ts';
import { messageOf, UserError } from '../../lib/errors.ts';
import { addressOfFile, siteFiles } from '../../lib/site-files.ts';
import type { Page, SiteOutline } from '../references/outline.ts';

/** The outline of a site, from its built files. Only threads have titles, and a page is read only for its anchors. */
export function openBuiltSite(siteDir: string): SiteOutline {
  const { threads } = readData<CatalogueFile>(join(siteDir, routes.catalogue), CATALOGUE_VERSION);
  const { forwards } = readData<RedirectsFile>(join(siteDir, routes.redirects), REDIRECTS_VERSION);
  const threadWithId = new Map(threads.map((thread) => [thread.id, thread]));
  const site: SiteOutline = { pages: new Map(), shortNames: new Map(), forwards };

  for (const name of siteFiles(siteDir)) {
    const [path, file] = [addressOfFile(name), join(siteDir, name)];
    const thread = threadWithId.get(/^\/q\/([^/]+)\//.exec(path)?.[1] ?? '');
    const page: Page = { path, kind: thread ? 'Thread' : 'Page', title: thread?.title ?? '' };
    if (name.endsWith('.html')) {
      let ids: string[] | undefined;
      page.parts = () => {
        const blocks = new Map(
          thread?.posts.flatMap(({ code }) => code.map(({ anchor, lines }) => [anchor, lines])),
        );
        // Every browser knows `#top`.
        ids ??= [...attributesIn(file, 'id'), 'top'];
        return ids.map((anchor) => ({ anchor, name: anchor, lines: blocks.get(anchor) }));
      };
    }
    const [redirect] = path.startsWith('/go/') ? attributesIn(file, 'data-forwards') : [];
    if (redirect) site.shortNames.set(path, JSON.parse(redirect)[path].to);
    else if (follow(path, forwards).status !== 'withdrawn') site.pages.set(path, page);
  }
  return site;
}

function readData<Data extends { version: number }>(file: string, version: number): Data {
  try {
    const data: Data = JSON.parse(readFileSync(file, 'utf8'));
    if (data.version !== version) throw new Error(`its version is ${data.version}, not ${version}`);
    return data;
  } catch (error) {
    throw new UserError(`${file}: cannot be read: ${messageOf(error)}`, 'Build the site again.');
  }
}

function attributesIn(file: string, attribute: string): string[] {
  const values: string[] = [];
  new Parser({
    onattribute(name, value) {
      if (name === attribute) values.push(value);
    },
  }).end(readFileSync(file, 'utf8'));
  return values;
}
