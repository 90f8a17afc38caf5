// A block is one tab stop. While its tip is open the arrows move between underscores; otherwise they scroll.
import { scopeOf, underscoresIn } from './markup.ts';
import { isOutOfSight } from './place.ts';
import { hide, show, shown, tip } from './tip.ts';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function enterBlock(block: Element): void {
  const all = underscoresIn(block);
  goTo(all.find((underscore) => !isOutOfSight(underscore)) ?? all[0]);
}

export function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') return hide();
  const block = event.target as Element;
  if (!block.matches('pre') || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const all = underscoresIn(block);
  const index = shown ? all.indexOf(shown.underscore) : -1;
  if (event.key === 'Enter') return index < 0 ? enterBlock(block) : tip.querySelector('a')?.click();
  const next = index < 0 ? undefined : all[index + (STEPS[event.key] ?? NaN)];
  if (!next) return;
  event.preventDefault();
  goTo(next);
}

function goTo(underscore: HTMLElement | undefined): void {
  if (!underscore) return;
  // As much of the scope as fits, and the underscore for certain.
  for (const part of [scopeOf(underscore)[0], underscore])
    part?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  show(underscore, 'keys');
}
