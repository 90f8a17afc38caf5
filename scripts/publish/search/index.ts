import { mkdirSync, mkdtempDisposableSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type IndexHeader, INDEX_VERSION, indexFiles, INITIALS } from '../../../src/core/search/records.ts';
import { NO_CACHE } from '../../lib/cache/index.ts';
import { remove } from '../../lib/files/write-folder.ts';
import { costsOf } from './costs.ts';
import { preparePage, type SearchPage } from './pages.ts';
import { runPagefind } from './run-pagefind.ts';
import { bytesExpression, engineExpression, jsonExpression, scriptOf } from './script-files.ts';
import { Vocabulary } from './vocabulary.ts';

const START_FILE = /^(pagefind-entry\.json|wasm\.unknown\.pagefind|.*\.pf_meta)$/;

/** Writes all that search loads, as the folder `pagefind/` of `siteDir`. */
export async function writeIndex(pages: SearchPage[], siteDir: string, cache = NO_CACHE): Promise<void> {
  const remember = cache.namespace('search');
  const records = new Map<string, string>();
  const pageCounts = new Map<string, number>();
  const vocabulary = new Vocabulary();

  function* weighed() {
    for (const page of pages) {
      const { html, record, terms, words } = remember([page.key, page.guide], () => preparePage(page));
      records.set(page.url, record);
      for (const term of terms.split('\n')) pageCounts.set(term, (pageCounts.get(term) ?? 0) + 1);
      vocabulary.addPage(words.split('\n'));
      yield { url: page.url, html };
    }
    // Frees its memory before Pagefind's peak.
    cache.save();
  }

  const folder = join(siteDir, indexFiles.folder);
  remove(folder);
  mkdirSync(folder, { recursive: true });
  using scratch = mkdtempDisposableSync(join(folder, '.raw-'));
  const ids = await runPagefind(weighed(), scratch.path);
  const idOf = (url: string) => {
    const id = ids.get(url);
    if (!id) throw new Error(`Pagefind left ${url} out of the index.`);
    return id;
  };

  const read = (name: string) => ({ name, bytes: readFileSync(join(scratch.path, name)) });
  const startFiles = readdirSync(scratch.path)
    .filter((name) => START_FILE.test(name))
    .sort()
    .map(read);
  const chunks = readdirSync(join(scratch.path, 'index')).map((name) => read(`index/${name}`));
  const metaSize = startFiles.find(({ name }) => name.endsWith('.pf_meta'))!.bytes.length;
  const header: IndexHeader = {
    version: INDEX_VERSION,
    pageCount: pages.length,
    costs: costsOf(
      pageCounts,
      chunks.map(({ bytes }) => bytes.length),
      metaSize,
    ),
    guides: pages.flatMap(({ url, guide }) => (guide ? [{ id: idOf(url), ...guide }] : [])),
    startFiles: startFiles.map(({ name }) => name),
  };

  const write = (name: string, expression: string) => {
    const file = join(folder, `${name}.js`);
    mkdirSync(join(file, '..'), { recursive: true });
    writeFileSync(file, scriptOf(name, expression));
  };
  write(indexFiles.header, jsonExpression(header));
  write(indexFiles.engine, await engineExpression(read('pagefind.js').bytes.toString()));
  for (const { name, bytes } of [...startFiles, ...chunks]) write(name, bytesExpression(bytes));
  for (const [url, record] of records) write(indexFiles.page(idOf(url)), record);
  for (const initial of INITIALS)
    write(indexFiles.words(initial), jsonExpression(vocabulary.startingWith(initial)));
}
