import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LinkedThread } from '../../../src/model.ts';
import { type Catalogue, INDEX_VERSION, indexFiles, INITIALS } from '../../../src/search/records.ts';
import type { Guides } from '../../guides.ts';
import { costsOf } from './costs.ts';
import { guidePages, type SearchPage, threadPage } from './pages.ts';
import { runPagefind } from './run-pagefind.ts';
import { scriptWriter } from './script-files.ts';
import { Vocabulary } from './vocabulary.ts';
import { weighTerms } from './weigh-terms.ts';

const START_FILE = /^(pagefind-entry\.json|wasm\.unknown\.pagefind|.*\.pf_meta)$/;

/** Writes all that search loads to `<siteDir>/pagefind/`. */
export function writeSearchIndex(
  { threads, guides }: { threads: LinkedThread[]; guides: Guides },
  siteDir: string,
): Promise<void> {
  return indexPages([...guidePages(guides), ...threads.map(threadPage)], siteDir);
}

export async function indexPages(pages: SearchPage[], siteDir: string): Promise<void> {
  const folder = join(siteDir, indexFiles.folder);
  const scratch = mkdtempSync(join(tmpdir(), 'scala-answers-index-'));
  try {
    const vocabulary = new Vocabulary();
    const pageCounts = new Map<string, number>();
    const ids = await runPagefind(weighed(pages, vocabulary, pageCounts), scratch);
    const idOf = ({ url }: SearchPage) => {
      const id = ids.get(url);
      if (!id) throw new Error(`Pagefind left ${url} out of the index.`);
      return id;
    };

    rmSync(folder, { recursive: true, force: true });
    const write = scriptWriter(folder);
    const startFiles = readdirSync(scratch).filter((name) => START_FILE.test(name));
    const chunks = readdirSync(join(scratch, 'index')).map((name) => `index/${name}`);
    const sizeOf = (name: string) => statSync(join(scratch, name)).size;
    const metaSize = sizeOf(startFiles.find((name) => name.endsWith('.pf_meta')) ?? '');
    await write.engine(join(scratch, 'pagefind.js'));
    for (const name of [...startFiles, ...chunks]) write.bytes(name, readFileSync(join(scratch, name)));
    for (const page of pages) write.json(indexFiles.page(idOf(page)), page.record());
    for (const initial of INITIALS) write.json(indexFiles.words(initial), vocabulary.startingWith(initial));
    write.json(indexFiles.catalogue, {
      version: INDEX_VERSION,
      pageCount: pages.length,
      costs: costsOf(pageCounts, chunks.map(sizeOf), metaSize),
      guides: pages.flatMap((page) => (page.guide ? [{ id: idOf(page), ...page.guide }] : [])),
      startFiles: startFiles.sort(),
    } satisfies Catalogue);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function* weighed(pages: SearchPage[], vocabulary: Vocabulary, pageCounts: Map<string, number>) {
  for (const { url, record, guide } of pages) {
    const weights = weighTerms(record(), guide?.names ?? [], vocabulary);
    for (const key of weights.keys()) pageCounts.set(key, (pageCounts.get(key) ?? 0) + 1);
    yield { url, weights };
  }
}
