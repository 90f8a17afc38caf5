import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { type LoadFile, openIndex, type SearchIndex } from '../../../src/search/open-index.ts';
import { INDEX_CALLBACK, indexFiles } from '../../../src/search/records.ts';

/** Reads a built site's index files in Node. Like a browser, it runs them: the site must be one you trust. */
export function builtFiles(siteDir: string): LoadFile {
  return async (name) => {
    const filename = join(siteDir, indexFiles.folder, `${name}.js`);
    const run = compileFunction(`return ${await readFile(filename, 'utf8')}`, [INDEX_CALLBACK], { filename });
    return run((_name: string, content: unknown) => content) as unknown;
  };
}

export const openBuiltIndex = (siteDir: string): Promise<SearchIndex> => openIndex(builtFiles(siteDir));
