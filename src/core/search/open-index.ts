import { indexWord } from './index-word.ts';
import { type IndexHeader, INDEX_VERSION, indexFiles, type PageRecord } from './records.ts';

/** Runs `pagefind/<name>.js` and gives what it holds. This is all that differs between a browser and Node. */
export type LoadFile = (name: string) => Promise<unknown>;

/** Page id → Pagefind's score for one term. */
export type Hits = ReadonlyMap<string, number>;

export interface SearchIndex {
  header: IndexHeader;
  hits(key: string): Promise<Hits>;
  page(id: string): Promise<PageRecord>;
  /** The site's words that start with a letter, commonest first. */
  words(initial: string): Promise<string[]>;
}

interface Pagefind {
  search(word: string): Promise<{ results: { id: string; score: number }[] }>;
}
type Engine = (fetch: (url: string) => Promise<Response>) => { createInstance(options: object): Pagefind };

/** Plain BM25 over each term's weight, which already allows for the length of its page. */
const RANKING = { termFrequency: 1, termSaturation: 2, pageLength: 0, termSimilarity: 0 };

export async function openIndex(load: LoadFile): Promise<SearchIndex> {
  const bytes = async (name: string) => decode(String(await load(name)));
  const json = async <T>(name: string) => (await gunzip(await bytes(name)).json()) as T;

  const [header, engine] = await Promise.all([
    json<IndexHeader>(indexFiles.header),
    load(indexFiles.engine) as Promise<Engine>,
  ]);
  if (header.version !== INDEX_VERSION) throw new Error('The index is from another version of this tool.');
  // Loaded here because Pagefind gives no way to catch a failure of its own start.
  const startFiles = new Map(
    await Promise.all(header.startFiles.map(async (name) => [name, await bytes(name)] as const)),
  );

  // Pagefind answers "no results" when a chunk fails to load, so failures are counted on the way.
  let failures = 0;
  const pagefind = engine(async (url) => {
    const name = url.replace(/^\/|\?.*/g, '');
    try {
      return new Response(startFiles.get(name) ?? (await bytes(name)));
    } catch (error) {
      failures++;
      throw error;
    }
  }).createInstance({ basePath: '/', noWorker: true, metaCacheTag: String(INDEX_VERSION), ranking: RANKING });

  return {
    header,
    hits: remembered(async (key) => {
      const failuresBefore = failures;
      const { results } = await pagefind.search(indexWord(key));
      if (failures > failuresBefore) throw new Error('A part of the search index could not be loaded.');
      return new Map(results.map(({ id, score }) => [id, score]));
    }),
    page: remembered((id) => json<PageRecord>(indexFiles.page(id))),
    words: remembered((initial) => json<string[]>(indexFiles.words(initial))),
  };
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

const gunzip = (bytes: Uint8Array<ArrayBuffer>) =>
  new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip')));

/** Remembers successes only, so that a later query tries a failed file again. */
function remembered<T>(compute: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const known = new Map<string, Promise<T>>();
  return (key) => {
    let value = known.get(key);
    if (!value) {
      known.set(key, (value = compute(key)));
      value.catch(() => known.delete(key));
    }
    return value;
  };
}
