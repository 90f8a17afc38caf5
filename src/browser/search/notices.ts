// What search says when it has more to tell than a list.
import { siteUrl } from '../shared/site-root.ts';
import { routes } from '../../core/routes.ts';
import type { SearchAnswer, SearchRequest } from '../../core/search/search.ts';
import { summaryOf } from '../../core/search/wording.ts';
import { button, element } from '../shared/element.ts';

export const summary = (answer: SearchAnswer) => summaryOf(answer, (text) => element('strong', {}, text));

export function suggestions(
  { query, concept, kind }: SearchRequest,
  change: (to: Partial<SearchRequest>) => void,
) {
  const unquoted = query.replace(/["“”]/g, '');
  const link = (path: string, text: string) => element('a', { href: siteUrl(path) }, text);
  const code = (text: string) => element('code', {}, text);
  const ideas = [
    ['use other words, or the name of a method, such as ', code('foldLeft')],
    ['type a symbol by itself, such as ', code('=>'), ', or paste the compiler’s message'],
    ['browse ', link(routes.concepts, 'the concepts'), ' or ', link(routes.threads(), 'all threads')],
  ];
  return element(
    'div',
    { class: 'search-notice' },
    element('p', {}, 'Nothing matches. You could:'),
    element('ul', {}, ...ideas.map((idea) => element('li', {}, ...idea))),
    Boolean(concept ?? kind) &&
      button('Clear the filters', () => change({ concept: undefined, kind: undefined })),
    unquoted !== query && button('Search without quotes', () => change({ query: unquoted })),
  );
}

export function failure(retry: () => void): HTMLElement {
  const advice = element('p', {}, 'Check your connection, then try again or reload the page.');
  return element('div', { class: 'search-notice' }, advice, button('Try again', retry));
}
