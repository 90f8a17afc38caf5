// The only underscore code on every page. The tip loads when a block that needs it is first pointed at or focused.
import { loadAsset } from '../shared/site-root.ts';

export const REPLAY = 'underscores:replay';
const WAKING_EVENTS = ['pointerover', 'click', 'focusin'];

export function wireUnderscores(): void {
  let latest: Event;
  const wake = async (event: Event) => {
    if (!(event.target as Element).closest('pre')?.querySelector('[data-underscore]')) return;
    latest = event;
    await Promise.all([loadAsset('underscores.js'), loadAsset('underscores.css')]);
    for (const type of WAKING_EVENTS) removeEventListener(type, listener);
    if (event === latest) dispatchEvent(new CustomEvent(REPLAY, { detail: event }));
  };
  // If the tip cannot load, the code reads as before and the next event tries again.
  const listener = (event: Event) => void wake(event).catch(() => {});
  for (const type of WAKING_EVENTS) addEventListener(type, listener);
}
