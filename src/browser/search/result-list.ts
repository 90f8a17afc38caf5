import { siteUrl } from '../shared/site-root.ts';
import type { Segment } from '../../core/search/excerpt.ts';
import { PAGE_KINDS } from '../../core/search/records.ts';
import type { SearchResult } from '../../core/search/result.ts';
import { factsOf } from '../../core/search/wording.ts';
import { element } from '../shared/element.ts';

export const resultList = (results: SearchResult[]) =>
  element('ol', { class: 'bare-list search-list', 'aria-label': 'Results' }, ...results.map(resultItem));

function resultItem(result: SearchResult, at: number): HTMLElement {
  const { kind, url, title, excerpt } = result;
  const id = `search-excerpt-${at}`;
  const facts = factsOf(result);
  const link = { href: siteUrl(url), 'data-search-result': kind, 'aria-describedby': id };
  return element(
    'li',
    {},
    element('a', link, ...marked(title)),
    kind !== 'thread' && element('span', { class: 'search-kind' }, PAGE_KINDS[kind].one),
    element('p', { id, class: 'search-excerpt' }, ...marked(excerpt)),
    facts !== '' && element('p', { class: 'fine-print' }, facts),
  );
}

function marked(segments: Segment[]): (Node | string)[] {
  return segments.map(({ text, isMatch, isCode }) => {
    const content = isMatch ? element('mark', {}, text) : text;
    return isCode ? element('code', {}, content) : content;
  });
}
