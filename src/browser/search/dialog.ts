import { siteUrl } from '../shared/site-root.ts';
import { routes } from '../../core/routes.ts';
import { queryString } from './address.ts';
import { button, element } from '../shared/element.ts';
import { createPanel } from './panel.ts';
import { BOX_ATTRIBUTES } from '../../core/markup.ts';

/** Returns a function that opens the dialog, with what was keyed in while this script loaded. */
export function createDialog() {
  const input = element('input', BOX_ATTRIBUTES);
  const status = element('p', { role: 'status', class: 'search-status' });
  const results = element('div', { 'data-search-results': '' });
  const pageLink = element('a', { href: siteUrl(routes.search()) }, 'Open the search page');
  const hint = (keys: string, effect: string) => element('span', {}, element('kbd', {}, keys), ` ${effect}`);
  const close = button('Close', () => root.close());
  const form = element('form', { role: 'search' }, input, close);
  const root: HTMLDialogElement = element(
    'dialog',
    { class: 'search-dialog', 'aria-label': 'Search' },
    form,
    element('div', { class: 'search-bar' }, status),
    results,
    element(
      'div',
      { class: 'search-hints fine-print' },
      hint('↑ ↓', 'move'),
      hint('Enter', 'open'),
      hint('Esc', 'close'),
      pageLink,
    ),
  );
  document.body.append(root);

  const panel = createPanel({ root, input, status, results }, (request) => {
    pageLink.href = siteUrl(routes.search()) + queryString(request);
  });
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    await panel.settled();
    results.querySelector<HTMLElement>('[data-search-result]')?.click();
  });
  root.addEventListener('keydown', (event) => {
    // Left alone, a search box takes the first Escape to clear itself.
    if (event.key !== 'Escape' || event.isComposing) return;
    event.preventDefault();
    root.close();
  });
  root.addEventListener('click', ({ target }) => {
    // The dialog itself is the target only on its backdrop. A link may lead within this very page.
    const link = (target as Element).closest('a');
    if (target === root || link?.pathname === location.pathname) root.close();
  });

  return (typed: string) => {
    if (!root.open) root.showModal();
    input.focus();
    void panel.change(typed ? { query: typed } : {});
    if (!typed) input.select();
  };
}
