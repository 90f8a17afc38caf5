import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LinkedThread } from '../../../src/model.ts';
import { type Catalogue, indexFiles, INITIALS } from '../../../src/search/records.ts';
import type { Guides } from '../../guides.ts';
import { guidePages, type SearchPage, threadPage } from './pages.ts';
import { runPagefind } from './run-pagefind.ts';
import { scriptWriter } from './script-files.ts';
import { Vocabulary } from './vocabulary.ts';
import { weighTerms } from './weigh-terms.ts';

const START_FILE = /^(pagefind-entry\.json|wasm\.unknown\.pagefind|.*\.pf_meta)$/;

/** Writes all that search loads to `<siteDir>/pagefind/`. */
export async function writeSearchIndex(
  { threads, guides }: { threads: LinkedThread[]; guides: Guides },
  siteDir: string,
): Promise<void> {
  const pages = [...guidePages(guides), ...threads.map(threadPage)];
  const folder = join(siteDir, indexFiles.folder);
  const scratch = mkdtempSync(join(tmpdir(), 'scala-answers-index-'));
  try {
    const vocabulary = new Vocabulary();
    const ids = await runPagefind(weighed(pages, vocabulary), scratch);
    const idOf = ({ url }: SearchPage) => {
      const id = ids.get(url);
      if (!id) throw new Error(`Pagefind left ${url} out of the index.`);
      return id;
    };

    rmSync(folder, { recursive: true, force: true });
    const write = scriptWriter(folder);
    const startFiles = readdirSync(scratch).filter((name) => START_FILE.test(name));
    const chunks = readdirSync(join(scratch, 'index')).map((name) => `index/${name}`);
    await write.engine(join(scratch, 'pagefind.js'));
    for (const name of [...startFiles, ...chunks]) write.bytes(name, readFileSync(join(scratch, name)));
    for (const page of pages) write.json(indexFiles.page(idOf(page)), page.record());
    for (const initial of INITIALS) write.json(indexFiles.words(initial), vocabulary.startingWith(initial));
    write.json(indexFiles.catalogue, {
      pageCount: pages.length,
      guides: pages.flatMap((page) => (page.guide ? [{ id: idOf(page), ...page.guide }] : [])),
      startFiles: startFiles.sort(),
    } satisfies Catalogue);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function* weighed(pages: SearchPage[], vocabulary: Vocabulary) {
  for (const { url, record, guide } of pages) {
    yield { url, weights: weighTerms(record(), guide?.names ?? [], vocabulary) };
  }
}
