// The whole of a search, the same in a browser, from disk and in Node.
import { bestPassage } from './excerpt.ts';
import type { SearchIndex } from './open-index.ts';
import { withPhrases } from './phrases.ts';
import { GuideNames } from './query/guide-names.ts';
import { parseQuery } from './query/parse.ts';
import { checkSpelling } from './query/spelling.ts';
import { rank } from './rank.ts';
import type { GuideEntry, PageKind } from './records.ts';
import { resultOf, type SearchResult } from './result.ts';
import { conceptKey, kindKey } from './terms.ts';

export interface SearchRequest {
  query: string;
  /** A concept's slug. */
  concept?: string;
  kind?: PageKind;
  limit?: number;
}

export interface SearchAnswer {
  results: SearchResult[];
  total: number;
  /** True if there may be more than `total`: a phrase was not checked on every page. */
  isPartial: boolean;
  /** The query that was answered instead, if its spelling was corrected. */
  corrected?: string;
}

export interface Searcher {
  guides: GuideEntry[];
  search(request: SearchRequest): Promise<SearchAnswer>;
}

export const PAGE_SIZE = 10;
/** A guide is short and full of its subject's words, but seldom the answer unless the query names it. */
const GUIDE_SHARE = 0.7;
/** Pages that score less than this share of the best have only a common word of the query. */
const MIN_SHARE_OF_BEST = 0.08;
/** What a page gains by having the whole query within two lines. */
const NEARNESS_BONUS = 0.5;

export function createSearcher(index: SearchIndex): Searcher {
  const { guides } = index.catalogue;
  const names = new GuideNames(guides);
  const kinds = new Map(guides.map(({ id, kind }) => [id, kind]));

  async function understand(typed: string) {
    let query = parseQuery(typed);
    const isLiteral = query.isMessage || query.phrases.length > 0;
    const spelt = isLiteral ? query.text : await checkSpelling(index, query);
    const corrected = spelt === query.text ? undefined : spelt;
    if (corrected) await checkSpelling(index, (query = parseQuery(corrected)));
    names.widen(query);
    return { query, corrected, named: names.namedBy(query.text).map(({ id }) => id) };
  }

  async function search({
    query: typed,
    concept,
    kind,
    limit = PAGE_SIZE,
  }: SearchRequest): Promise<SearchAnswer> {
    const { query, corrected, named } = await understand(typed);
    const { phrases } = query;
    const inConcept = concept ? await index.hits(conceptKey(concept)) : undefined;
    const passes = (id: string) =>
      (inConcept?.has(id) ?? true) && (!kind || kind === (kinds.get(id) ?? 'thread'));

    const ranking = await rank(index, query.clauses);
    let scores: ReadonlyMap<string, number> = ranking.scores;
    if (!typed.trim() && inConcept) scores = inConcept;
    else if (phrases.length && !scores.size) scores = await index.hits(kindKey('thread'));
    const scoreOf = (id: string) => (scores.get(id) ?? 0) * (kinds.has(id) ? GUIDE_SHARE : 1);

    const first = named.filter(passes);
    const ranked = [...scores.keys()]
      .filter((id) => passes(id) && !first.includes(id))
      .sort((a, b) => scoreOf(b) - scoreOf(a) || (a < b ? -1 : 1));
    const floor = phrases.length ? 0 : MIN_SHARE_OF_BEST * scoreOf(ranked[0] ?? '');
    const likely = [...first, ...ranked.filter((id) => scoreOf(id) >= floor)];
    const { ids, isPartial } = phrases.length
      ? await withPhrases(index, likely, phrases, Math.max(limit, PAGE_SIZE))
      : { ids: likely, isPartial: false };

    // The first page of results is read for its excerpts anyway, so it is ordered again by what they show.
    const sought = { worth: ranking.worth, phrases };
    const read = await Promise.all(
      ids.slice(0, Math.max(limit, PAGE_SIZE)).map(async (id) => {
        const page = await index.page(id);
        return { id, page, passage: bestPassage(page, sought) };
      }),
    );
    const fullWorth = [...ranking.worth.values()].reduce((sum, worth) => sum + worth, Number.EPSILON);
    const finalScore = ({ id, passage }: (typeof read)[number]) =>
      first.includes(id)
        ? Number.MAX_VALUE
        : scoreOf(id) * (1 + (NEARNESS_BONUS * passage.worth) / fullWorth);
    const top = read.splice(0, PAGE_SIZE).sort((a, b) => finalScore(b) - finalScore(a));
    const results = [...top, ...read]
      .slice(0, limit)
      .map(({ page, passage }) => resultOf(page, passage, sought, guides));
    return { results, total: ids.length, isPartial, corrected };
  }

  return { guides, search };
}
