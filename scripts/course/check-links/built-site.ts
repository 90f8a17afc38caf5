import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';
import {
  type Forwards,
  REDIRECTS_VERSION,
  type RedirectsFile,
} from '../../../src/core/addresses/forwards.ts';
import { CATALOGUE_VERSION, type CatalogueFile } from '../../../src/site/metadata/catalogue-file.ts';
import { routes } from '../../../src/core/routes.ts';
import { messageOf, UserError } from '../../lib/errors.ts';
import { addressOfFile, fileOfAddress, siteFiles } from '../../lib/site-files.ts';

export interface BuiltPage {
  ids: Set<string>;
  /** Where a page that only redirects leads. */
  leadsTo?: string;
}

/** What `check-links` knows of a site. Paths are root addresses, with no `index.html`. */
export interface BuiltSite {
  paths: Set<string>;
  forwards: Forwards;
  threads: Map<string, CatalogueFile['threads'][number]>;
  /** Undefined for a file that is not HTML. */
  pageAt(path: string): BuiltPage | undefined;
}

export function openBuiltSite(siteDir: string): BuiltSite {
  const { threads } = readData<CatalogueFile>(join(siteDir, routes.catalogue), CATALOGUE_VERSION);
  const { forwards } = readData<RedirectsFile>(join(siteDir, routes.redirects), REDIRECTS_VERSION);
  const pages = new Map<string, BuiltPage>();
  return {
    paths: new Set(siteFiles(siteDir).map(addressOfFile)),
    forwards,
    threads: new Map(threads.map((thread) => [thread.id, thread])),
    pageAt(path) {
      const file = join(siteDir, fileOfAddress(path));
      if (!pages.has(path) && file.endsWith('.html')) pages.set(path, readPage(file, path));
      return pages.get(path);
    },
  };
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

function readPage(file: string, path: string): BuiltPage {
  const page: BuiltPage = { ids: new Set() };
  new Parser({
    onattribute(name, value) {
      if (name === 'id') page.ids.add(value);
      if (name === 'data-forwards') page.leadsTo = JSON.parse(value)[path]?.to;
    },
  }).end(readFileSync(file, 'utf8'));
  return page;
}
