// The only search code on every page. The rest loads when search is first used.
import { loadAsset } from '../shared/site-root.ts';

/** Sent by the launcher once the search script has loaded, with the keys pressed meanwhile. */
export const OPEN_DIALOG = 'search:open';

const loadSearch = () => Promise.all([loadAsset('search.js'), loadAsset('search.css')]);

export function wireSearch(): void {
  const box = document.querySelector<HTMLInputElement>('[data-search-box] input');
  if (box) watchBox(box);

  const open = (event: Event) => {
    event.preventDefault();
    if (box) {
      box.focus();
      return box.select();
    }
    // Keys pressed while the script loads belong to the query.
    let typed = '';
    const collect = (press: KeyboardEvent) => {
      if (press.key.length > 1 || press.ctrlKey || press.metaKey) return;
      typed += press.key;
      press.preventDefault();
    };
    addEventListener('keydown', collect, true);
    loadSearch()
      .then(() => document.dispatchEvent(new CustomEvent(OPEN_DIALOG, { detail: typed })))
      .catch(() =>
        location.assign(document.querySelector<HTMLAnchorElement>('[data-open-search]')?.href ?? ''),
      )
      .finally(() => removeEventListener('keydown', collect, true));
  };

  document.addEventListener('click', (event) => {
    const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (plain && (event.target as Element).closest('[data-open-search]')) open(event);
  });
  document.addEventListener('keydown', (event) => {
    const command = event.ctrlKey || event.metaKey;
    const typing = (event.target as Element).closest('input, textarea, select, [contenteditable]');
    if (command ? event.key === 'k' : event.key === '/' && !typing) open(event);
  });
}

function watchBox(box: HTMLInputElement): void {
  const wake = () =>
    void loadSearch().catch(() => {
      const status = document.querySelector('[data-search-box] [role="status"]');
      status?.replaceChildren('Search could not load. Check your connection and reload the page.');
      document.querySelector('[data-search-results]')?.setAttribute('aria-busy', 'false');
    });
  box.addEventListener('focus', wake);
  const isInUse = new URLSearchParams(location.search).has('q') || document.activeElement === box;
  if (isInUse || box.closest('[data-search-page]')) wake();
}
