import { type GuideEntry, PAGE_KINDS, type PageKind } from '../../core/search/records.ts';
import type { SearchRequest } from '../../core/search/search.ts';
import { element } from '../shared/element.ts';

type Choice = Pick<SearchRequest, 'concept' | 'kind'>;

/** The controls for kind of page and concept. They offer what the site has. */
export function createFilters(guides: GuideEntry[], onChange: (choice: Choice) => void) {
  const kinds = [...new Set<PageKind>(['thread', ...guides.map(({ kind }) => kind)])];
  const radios = ['', ...kinds].map((value) => element('input', { type: 'radio', name: 'kind', value }));
  const names = ['All', ...kinds.map((kind) => PAGE_KINDS[kind].many)];
  const concepts = guides
    .filter(({ kind }) => kind === 'concept')
    .sort((a, b) => a.title.localeCompare(b.title));
  const select = element(
    'select',
    { 'aria-label': 'Concept' },
    new Option('Any concept', ''),
    ...concepts.map(({ title, slug }) => new Option(title, slug)),
  );
  const labels = radios.map((radio, at) => element('label', {}, radio, names[at]));
  const node = element(
    'div',
    { class: 'search-filters' },
    element('div', { role: 'radiogroup', 'aria-label': 'Kind of page' }, ...labels),
    select,
  );
  node.addEventListener('change', () =>
    onChange({
      concept: select.value || undefined,
      kind: kinds[radios.findIndex(({ checked }) => checked) - 1],
    }),
  );

  return {
    node,
    show({ concept, kind }: Choice) {
      select.value = concept ?? '';
      for (const radio of radios) radio.checked = radio.value === (kind ?? '');
    },
  };
}
