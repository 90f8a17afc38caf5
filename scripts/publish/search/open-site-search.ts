import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { type LoadFile, openIndex } from '../../../src/search/open-index.ts';
import { INDEX_CALLBACK, indexFiles } from '../../../src/search/records.ts';
import { createSearcher, type Searcher } from '../../../src/search/search.ts';
import { UserError } from '../../problems.ts';

/** Reads a built site's index files in Node. Like a browser, it runs them: the site must be one you trust. */
export function builtFiles(siteDir: string): LoadFile {
  return async (name) => {
    const filename = join(siteDir, indexFiles.folder, `${name}.js`);
    const run = compileFunction(`return ${await readFile(filename, 'utf8')}`, [INDEX_CALLBACK], { filename });
    return run((_name: string, content: unknown) => content) as unknown;
  };
}

/** Searches a built site's folder, with the results that a browser gives. */
export async function openSiteSearch(siteDir: string): Promise<Searcher> {
  if (!existsSync(join(siteDir, indexFiles.folder, `${indexFiles.catalogue}.js`))) {
    throw new UserError(`${siteDir} has no search index. Build the site first.`);
  }
  return createSearcher(await openIndex(builtFiles(siteDir)));
}
