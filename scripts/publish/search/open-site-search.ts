import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { type LoadFile, openIndex } from '../../../src/core/search/open-index.ts';
import { INDEX_CALLBACK, indexFiles } from '../../../src/core/search/records.ts';
import { createSearcher, type Searcher } from '../../../src/core/search/search.ts';
import { messageOf, UserError } from '../../lib/errors.ts';

/** Reads a built site's index files in Node. Like a browser, it runs them: the site must be one you trust. */
function builtFiles(siteDir: string): LoadFile {
  return async (name) => {
    const filename = join(siteDir, indexFiles.folder, `${name}.js`);
    const run = compileFunction(`return ${await readFile(filename, 'utf8')}`, [INDEX_CALLBACK], { filename });
    return run((_name: string, content: unknown) => content) as unknown;
  };
}

/** Searches a built site's folder, with the results that a browser gives. */
export async function openSiteSearch(siteDir: string): Promise<Searcher> {
  const unreadable = (error: unknown): never => {
    const folder = join(siteDir, indexFiles.folder);
    throw new UserError(
      `${folder}: cannot read the search index. ${messageOf(error)}`,
      'Build the site again.',
    );
  };
  const { guides, search } = createSearcher(await openIndex(builtFiles(siteDir)).catch(unreadable));
  return { guides, search: (request) => search(request).catch(unreadable) };
}
