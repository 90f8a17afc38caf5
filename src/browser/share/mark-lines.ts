// Browsers find and mark every other target themselves. This is on every page, so that it works offline.
import { hasLines, parseFragment } from '../../core/addresses/fragment.ts';

export function wireLineMarks(): void {
  addEventListener('hashchange', markLines);
  markLines();
}

function markLines(): void {
  for (const marked of document.querySelectorAll('[data-marked]')) marked.removeAttribute('data-marked');
  const { anchor, lines } = parseFragment(location.hash);
  const block = lines && document.getElementById(anchor);
  if (!block) return;
  const all = [...block.querySelectorAll<HTMLElement>('.line')];
  const targets = hasLines(all.length, lines) ? all.slice(lines[0] - 1, lines[1]) : [block];
  for (const target of targets) target.dataset.marked = '';
  const first = targets[0]!;
  // Tab and screen readers go on from here, as they would from an id.
  first.tabIndex = -1;
  first.focus();
  first.scrollIntoView();
}
