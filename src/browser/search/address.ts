import { PAGE_KINDS, type PageKind } from '../../core/search/records.ts';
import type { SearchRequest } from '../../core/search/search.ts';

export function readAddress(): SearchRequest {
  const params = new URLSearchParams(location.search);
  const kind = params.get('kind') ?? '';
  return {
    query: params.get('q') ?? '',
    concept: params.get('concept') || undefined,
    kind: Object.hasOwn(PAGE_KINDS, kind) ? (kind as PageKind) : undefined,
    limit: (history.state as Pick<SearchRequest, 'limit'> | null)?.limit,
  };
}

/** `?q=…&kind=…`, or nothing for an empty request. */
export function queryString({ query, concept = '', kind = '' as PageKind }: SearchRequest): string {
  const params = String(
    new URLSearchParams(Object.entries({ q: query, concept, kind }).filter(([, value]) => value)),
  );
  return params && `?${params}`;
}

export function writeAddress(request: SearchRequest, isNewEntry: boolean): void {
  const search = queryString(request);
  const method = isNewEntry && search !== location.search ? 'pushState' : 'replaceState';
  try {
    history[method]({ limit: request.limit }, '', location.pathname + search);
  } catch {
    // Safari limits how often the address may change. The next change catches up.
  }
}
