import { siteUrl } from '../../client/lib/site-root.ts';
import type { Segment } from '../excerpt.ts';
import { PAGE_KINDS } from '../records.ts';
import type { SearchResult } from '../result.ts';
import { element } from './element.ts';

const MAX_CONCEPTS_SHOWN = 3;

export function resultList(results: SearchResult[]): HTMLElement {
  return element(
    'ol',
    { class: 'bare-list search-list', 'aria-label': 'Results' },
    ...results.map(resultItem),
  );
}

function resultItem({ kind, url, title, excerpt, label, concepts }: SearchResult, at: number): HTMLElement {
  const id = `search-excerpt-${at}`;
  const facts = [label && `In ${label.toLowerCase()}`, ...concepts.slice(0, MAX_CONCEPTS_SHOWN)].filter(
    Boolean,
  );
  return element(
    'li',
    {},
    element(
      'a',
      { href: siteUrl(url), 'data-search-result': kind, 'aria-describedby': id },
      ...marked(title),
    ),
    kind !== 'thread' && element('span', { class: 'search-kind' }, PAGE_KINDS[kind].one),
    element('p', { id, class: 'search-excerpt' }, ...marked(excerpt)),
    facts.length > 0 && element('p', { class: 'fine-print' }, facts.join(' · ')),
  );
}

function marked(segments: Segment[]): (Node | string)[] {
  return segments.map(({ text, isMatch, isCode }) => {
    const content = isMatch ? element('mark', {}, text) : text;
    return isCode ? element('code', {}, content) : content;
  });
}
