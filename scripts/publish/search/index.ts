import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LinkedThread } from '../../../src/core/model.ts';
import { type IndexHeader, INDEX_VERSION, indexFiles, INITIALS } from '../../../src/core/search/records.ts';
import { type Cache, NO_CACHE } from '../../lib/cache/index.ts';
import type { Guides } from '../../../src/core/guides/guide-schemas.ts';
import { costsOf } from './costs.ts';
import { becomeThrifty, isLargeIndex, releaseMemory } from './large-index.ts';
import { guidePages, type SearchPage, threadPage } from './pages.ts';
import { preparePage } from './prepare-page.ts';
import { runPagefind } from './run-pagefind.ts';
import {
  bytesExpression,
  engineExpression,
  jsonExpression,
  type ScriptFile,
  scriptFile,
  startEsbuild,
} from './script-files.ts';
import { Vocabulary } from './vocabulary.ts';

const START_FILE = /^(pagefind-entry\.json|wasm\.unknown\.pagefind|.*\.pf_meta)$/;

/** All that search loads, as files under `/pagefind/`. */
export const searchFiles = (
  { threads, guides }: { threads: LinkedThread[]; guides: Guides },
  cache?: Cache,
  workDir?: string,
) => indexPages([...guidePages(guides), ...threads.map(threadPage)], cache, workDir);

export async function indexPages(
  pages: SearchPage[],
  cache = NO_CACHE,
  workDir = tmpdir(),
): Promise<ScriptFile[]> {
  const remember = cache.namespace('search');
  const isLarge = isLargeIndex(pages.length);
  const records: { url: string; record: string }[] = [];
  const untallied: { terms: string; words: string }[] = [];
  const pageCounts = new Map<string, number>();
  const wordLists: ScriptFile[] = [];

  function* weighed() {
    for (const page of pages) {
      const { html, record, terms, words } = preparePage(page, remember);
      records.push({ url: page.url, record });
      untallied.push({ terms, words });
      yield { url: page.url, html };
    }
    if (!isLarge) return;
    // Before Pagefind's peak, rather than beside it.
    tally();
    releaseMemory();
  }

  function tally(): void {
    startEsbuild();
    cache.save();
    const vocabulary = new Vocabulary();
    for (const { terms, words } of untallied.splice(0)) {
      for (const term of terms.split('\n')) pageCounts.set(term, (pageCounts.get(term) ?? 0) + 1);
      vocabulary.addPage(words.split('\n'));
    }
    for (const initial of INITIALS)
      wordLists.push(scriptFile(indexFiles.words(initial), jsonExpression(vocabulary.startingWith(initial))));
  }

  if (isLarge) becomeThrifty();
  const scratch = mkdtempSync(join(workDir, 'scala-answers-index-'));
  try {
    const ids = await runPagefind(weighed(), scratch, isLarge ? undefined : tally);
    const idOf = (url: string) => {
      const id = ids.get(url);
      if (!id) throw new Error(`Pagefind left ${url} out of the index.`);
      return id;
    };

    const read = (name: string) => ({ name, bytes: readFileSync(join(scratch, name)) });
    const startFiles = readdirSync(scratch)
      .filter((name) => START_FILE.test(name))
      .sort()
      .map(read);
    const chunks = readdirSync(join(scratch, 'index')).map((name) => read(`index/${name}`));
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
    return [
      scriptFile(indexFiles.engine, await engineExpression(read('pagefind.js').bytes.toString())),
      ...[...startFiles, ...chunks].map(({ name, bytes }) => scriptFile(name, bytesExpression(bytes))),
      ...records.map(({ url, record }) => scriptFile(indexFiles.page(idOf(url)), record)),
      ...wordLists,
      scriptFile(indexFiles.header, jsonExpression(header)),
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
