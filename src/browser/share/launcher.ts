// The control loads when a Link button is first pressed.
import { loadAsset } from '../shared/site-root.ts';

export const OPEN_CONTROL = 'share:open';

export function wireShareButtons(): void {
  // Not tab stops: a keyboard reaches a block through the list in its post's control.
  for (const caption of document.querySelectorAll('.code[id] figcaption'))
    caption.insertAdjacentHTML('beforeend', '<button type="button" tabindex="-1" data-share>Link</button>');
  document.addEventListener('click', (event) => {
    const button = (event.target as Element).closest('[data-share]');
    if (!button) return;
    Promise.all([loadAsset('share.js'), loadAsset('share.css')])
      .then(() => document.dispatchEvent(new CustomEvent(OPEN_CONTROL, { detail: button })))
      // Offline, perhaps. The address bar still gives the link.
      .catch(() => (location.hash = button.closest('[id]')?.id ?? ''));
  });
}
