import { element } from '../shared/element.ts';
import { tipContent } from './content.ts';
import { scopeOf } from './markup.ts';
import { isOutOfSight, place } from './place.ts';

export type Opener = 'hover' | 'tap' | 'keys';

// Outside every block, so that neither copying nor selecting code can take it along.
export const tip = element('div', {
  id: 'underscore-tip',
  class: 'screen-only',
  role: 'tooltip',
  hidden: '',
});
const announcer = element('div', { class: 'visually-hidden', 'aria-live': 'polite' });
(document.querySelector('main') ?? document.body).append(tip, announcer);

export let shown: { underscore: HTMLElement; scope: HTMLElement[]; by: Opener } | undefined;

export function show(underscore: HTMLElement, by: Opener): void {
  hide();
  shown = { underscore, scope: scopeOf(underscore), by };
  for (const marked of [underscore, ...shown.scope]) marked.classList.add('explained');
  underscore.setAttribute('aria-describedby', tip.id);
  tip.replaceChildren(...tipContent(underscore, by === 'keys'));
  follow();
  if (by === 'hover') return;
  // A screen reader cannot see the mark, so it is told what the mark holds.
  const code = shown.scope.map((part) => part.textContent).join(' ');
  const sentences = Array.from(tip.querySelectorAll(':scope > :not(a)'), (part) => part.textContent);
  announcer.textContent = [code ? `Underscore in ${code}:` : 'Underscore:', ...sentences].join(' ');
}

export function hide(): void {
  if (!shown) return;
  for (const marked of [shown.underscore, ...shown.scope]) marked.classList.remove('explained');
  shown.underscore.removeAttribute('aria-describedby');
  announcer.textContent = '';
  tip.hidden = true;
  shown = undefined;
}

/** Keeps the tip by its underscore as the page or the block scrolls. */
export function follow(): void {
  if (!shown) return;
  tip.hidden = isOutOfSight(shown.underscore);
  if (!tip.hidden) place(tip, shown.underscore, shown.scope);
}
