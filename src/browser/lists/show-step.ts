import { siteUrl } from '../shared/site-root.ts';
import { routes } from '../../core/routes.ts';
import { element } from '../shared/element.ts';
import { parseFragment } from '../../core/addresses/fragment.ts';
import { itemAnchor } from '../../core/lists/model.ts';
import { stepAddress, type Steps } from '../../core/lists/steps.ts';

/** Puts the teacher's note just above what is to be read, and the way on at the foot of the window. */
export function showStep(list: Steps, index: number): void {
  const main = document.querySelector('main');
  const { address = '', note = '' } = list.steps[index] ?? {};
  const target = document.getElementById(parseFragment(address.replace(/^[^#]*/, '')).anchor);
  main?.after(stepBar(list, index));
  if (!note) return;
  const box = noteBox(list.title, note);
  if (!target) return (document.querySelector('main .columns > div') ?? main)?.prepend(box);
  target.before(box);
  // After Back or a reload, the browser knows better where the reader was.
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (arrival?.type !== 'navigate' || !address.endsWith(decodeURIComponent(location.hash) || '#')) return;
  box.scrollIntoView();
  document.querySelector('[data-marked]')?.scrollIntoView({ block: 'nearest' });
}

function noteBox(title: string, html: string): HTMLElement {
  const prose = element('div', { class: 'prose' });
  // The build made this HTML, from a tree that holds none of the teacher's own.
  prose.innerHTML = html;
  for (const link of prose.querySelectorAll('a')) {
    const href = link.getAttribute('href') ?? '';
    if (/^\/(?!\/)/.test(href)) link.href = siteUrl(href);
  }
  return element(
    'div',
    { class: 'list-note', role: 'note' },
    element('p', { class: 'eyebrow' }, `Note · ${title}`),
    prose,
  );
}

const barLink = (attributes: Record<string, string>, words: string, detail: string) =>
  element('a', attributes, element('b', {}, words), ' ', element('span', {}, detail));

function stepBar({ slug, title, steps }: Steps, index: number): HTMLElement {
  const neighbour = (rel: string, at: number, words: string) => {
    const step = steps[at];
    return (
      step && barLink({ href: siteUrl(stepAddress(slug, at + 1, step.address)), rel }, words, step.title)
    );
  };
  const listPage = siteUrl(routes.list(slug));
  const links = [
    neighbour('prev', index - 1, '← Previous') ?? element('span'),
    barLink({ href: `${listPage}#${itemAnchor(index + 1)}` }, `${index + 1} of ${steps.length}`, title),
    neighbour('next', index + 1, 'Next →') ?? barLink({ href: listPage }, 'Finish', 'Back to the list'),
  ];
  return element(
    'nav',
    { class: 'list-bar screen-only', 'aria-label': 'Reading list' },
    element('div', { class: 'wrap' }, ...links),
  );
}
