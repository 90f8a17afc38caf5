// A search box with its status, filters and results: the same on the search page, the home page and in the dialog.
import { PAGE_SIZE } from '../../core/search/candidates.ts';
import type { SearchAnswer, SearchRequest } from '../../core/search/search.ts';
import { connect, disconnect } from './connect.ts';
import { button } from '../shared/element.ts';
import { createFilters } from './filters.ts';
import { wireKeys } from './keys.ts';
import { failure, suggestions, summary } from './notices.ts';
import { resultList } from './result-list.ts';

export interface PanelParts {
  root: HTMLElement;
  input: HTMLInputElement;
  status: HTMLElement;
  results: HTMLElement;
}

/** `onChange` hears of the reader's own changes; `isTyping` tells a keystroke from a choice. */
export function createPanel(
  { root, input, status, results }: PanelParts,
  onChange: (request: SearchRequest, isTyping: boolean) => void,
) {
  let request: SearchRequest = { query: '' };
  let filters: ReturnType<typeof createFilters> | undefined;
  let settled = Promise.resolve();

  function change(to: Partial<SearchRequest>, isTyping = false): Promise<void> {
    const next = { ...request, limit: undefined, ...to };
    onChange(next, isTyping);
    return show(next);
  }

  function show(next: SearchRequest): Promise<void> {
    request = next;
    // A box drops line breaks, which would run a message's words together.
    if (input.value !== next.query) input.value = next.query.replace(/[\r\n]+/g, ' ');
    return (settled = answer(next));
  }

  async function answer(asked: SearchRequest): Promise<void> {
    const isEmpty = !asked.query.trim() && !asked.concept;
    results.setAttribute('aria-busy', 'true');
    if (isEmpty) {
      // The index loads while the reader types; a failure is told when a query needs it.
      connect().catch(disconnect);
      if (filters) filters.node.hidden = true;
      return display([], []);
    }
    if (!filters) status.textContent = 'Searching…';
    try {
      const searcher = await connect();
      if (asked !== request) return;
      const found = await searcher.search(asked);
      if (asked !== request) return;
      if (!filters) status.before((filters = createFilters(searcher.guides, change)).node);
      filters.node.hidden = false;
      filters.show(asked);
      display(summary(found), contentOf(found));
    } catch (error) {
      console.error(error);
      disconnect();
      if (asked === request) display(['Search could not load.'], [failure(() => redo({}))]);
    }
  }

  function display(said: (Node | string)[], content: Node[]): void {
    status.replaceChildren(...said);
    results.replaceChildren(...content);
    results.setAttribute('aria-busy', 'false');
    if (!request.limit) results.scrollTop = 0;
  }

  /** For a button that its own click removes: the focus must go somewhere. */
  function redo(to: Partial<SearchRequest>): void {
    input.focus();
    void change(to);
  }

  function contentOf({ results: found, total, isPartial }: SearchAnswer): Node[] {
    const more = button('Show more', async () => {
      await change({ limit: (request.limit ?? PAGE_SIZE) + PAGE_SIZE });
      (results.querySelectorAll<HTMLElement>('[data-search-result]')[found.length] ?? input).focus();
    });
    more.dataset.searchMore = '';
    const list = found.length ? resultList(found) : suggestions(request, redo);
    return total > found.length || isPartial ? [list, more] : [list];
  }

  input.addEventListener('input', () => void change({ query: input.value }, true));
  wireKeys(root, input);
  return { show, change, settled: () => settled };
}
