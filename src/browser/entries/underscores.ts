import { REPLAY } from '../underscores/launcher.ts';
import { enterBlock, onKey } from '../underscores/keys.ts';
import { underscoreAt } from '../underscores/markup.ts';
import { follow, hide, show, shown, tip } from '../underscores/tip.ts';

/** Time for the pointer to cross from the code to the tip. */
const LINGER_MS = 300;
let leaving: number | undefined;

function onPointerOver(event: Event): void {
  const { pointerType, buttons } = event as PointerEvent;
  const target = event.target as Element;
  // A finger may be scrolling, and a held button selecting.
  if (pointerType === 'touch' || buttons !== 0) return;
  clearTimeout(leaving);
  if (tip.contains(target)) return;
  const underscore = underscoreAt(target);
  if (!underscore) leaving = window.setTimeout(() => shown?.by === 'hover' && hide(), LINGER_MS);
  else if (underscore !== shown?.underscore) show(underscore, 'hover');
}

function onClick(event: Event): void {
  const target = event.target as Element;
  if (tip.contains(target)) return;
  const underscore = getSelection()?.isCollapsed === false ? undefined : underscoreAt(target);
  if (!underscore || (underscore === shown?.underscore && shown.by === 'tap')) hide();
  else show(underscore, 'tap');
}

function onFocus(event: Event): void {
  const target = event.target as Element;
  if (target.matches('pre:focus-visible')) enterBlock(target);
}

const HANDLERS: Record<string, (event: Event) => void> = {
  pointerover: onPointerOver,
  click: onClick,
  focusin: onFocus,
};

// Until the styles are there too, the launcher holds the latest event back.
addEventListener(REPLAY, (replay) => {
  for (const [type, handler] of Object.entries(HANDLERS)) document.addEventListener(type, handler);
  const event = (replay as CustomEvent<Event>).detail;
  if (event.type !== 'pointerover' || (event.target as Element).matches(':hover'))
    HANDLERS[event.type]?.(event);
});
document.addEventListener('keydown', onKey);
document.addEventListener(
  'focusout',
  ({ relatedTarget }) => tip.contains(relatedTarget as Node | null) || (shown?.by === 'keys' && hide()),
);
addEventListener('scroll', follow, { capture: true, passive: true });
addEventListener('resize', follow);
