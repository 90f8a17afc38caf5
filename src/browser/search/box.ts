import { readAddress, writeAddress } from './address.ts';
import { createPanel } from './panel.ts';

/** Brings a page's own search box to life. Its query and filters live in the page's address. */
export function wireBox(root: HTMLElement): void {
  const input = root.querySelector('input');
  const status = root.querySelector<HTMLElement>('[role="status"]');
  const results = root.querySelector<HTMLElement>('[data-search-results]');
  if (!input || !status || !results) return;

  // A run of keystrokes is one step for the Back button.
  let wasTyping = false;
  const panel = createPanel({ root, input, status, results }, (request, isTyping) => {
    writeAddress(request, !(isTyping && wasTyping));
    wasTyping = isTyping;
  });
  input.form?.addEventListener('submit', (event) => {
    if (!root.closest('[data-search-page]')) return;
    event.preventDefault();
    wasTyping = false;
    // On a phone, this puts the keyboard away.
    if (matchMedia('(pointer: coarse)').matches) input.blur();
  });
  addEventListener('popstate', () => {
    wasTyping = false;
    void panel.show(readAddress());
  });

  const typedEarly = input.value;
  const request = readAddress();
  if (typedEarly && !request.query) void panel.change({ ...request, query: typedEarly }, true);
  else void panel.show(request);
}
