import { copyWithFeedback } from '../shared/clipboard.ts';
import { element } from '../shared/element.ts';
import type { LineRange } from '../../core/addresses/fragment.ts';
import { type Reach, reachOf } from '../../core/addresses/page-address.ts';
import { type Snippet, snippetsOf } from './snippets.ts';
import { linePicker } from './line-picker.ts';
import { linkTo, thisPage } from './link-to.ts';
import { selectedLines } from './selected-lines.ts';
import { targetsOnPage } from './targets.ts';

const REMEDY = 'Copy it from the published site, or build the site with its public address (--site).';
const WARNINGS: Partial<Record<Reach, string>> = {
  computer: `This link works only on this computer. ${REMEDY}`,
  network: `This link works only on this local network. ${REMEDY}`,
};

/** Opens the copy control on whatever `opener` belongs to. */
export function openControl(opener: HTMLElement): void {
  if (document.querySelector('.share')) return;
  const targets = targetsOnPage();
  // Read first: opening the dialog drops the selection.
  const selected = targets.map(({ lines }) => lines && selectedLines(lines));
  const options = targets.map(({ kind, name }) => new Option(kind === 'code' ? `\u2003${name}` : name));
  const choice = element('select', {}, ...options);
  const anchor = opener.closest('[id]')?.id;
  const opened = targets.findIndex((target) => target.anchor === anchor);
  choice.selectedIndex = Math.max(0, opened);

  const close = element('button', { type: 'button' }, 'Close');
  const pickerPlace = element('div');
  const formats = element('ul', { class: 'share-formats bare-list' });
  const warning = WARNINGS[reachOf(thisPage())];
  const dialog = element(
    'dialog',
    { class: 'share screen-only', 'aria-labelledby': 'share-title', 'aria-describedby': 'share-reach' },
    element(
      'div',
      {},
      element('header', {}, element('h2', { id: 'share-title' }, 'Copy a link'), close),
      element('p', { id: 'share-reach' }, warning),
      element('label', {}, 'Link to', choice),
      pickerPlace,
      formats,
      element('div', { class: 'visually-hidden', role: 'status', 'data-status': '' }),
    ),
  );

  function showChoice(): void {
    const target = targets[choice.selectedIndex]!;
    const showFormats = (lines?: LineRange) =>
      formats.replaceChildren(...snippetsOf(linkTo(target, lines)).map(formatRow));
    pickerPlace.replaceChildren();
    if (!target.lines || target.lines.length < 2) return showFormats();
    const picker = linePicker(target.lines, selected[choice.selectedIndex], showFormats);
    pickerPlace.append(picker.root);
    picker.reveal();
  }

  choice.onchange = showChoice;
  close.onclick = () => dialog.close();
  // The dialog itself is the target only on its backdrop.
  dialog.onclick = ({ target }) => void (target === dialog && dialog.close());
  dialog.onclose = () => {
    dialog.remove();
    opener.focus();
  };
  document.body.append(dialog);
  dialog.showModal();
  showChoice();
  formats.querySelector('button')?.focus();
}

function formatRow({ format, code }: Snippet): HTMLElement {
  const button = element('button', { type: 'button' }, `Copy ${format}`);
  button.onclick = () => copyWithFeedback(button, code);
  return element('li', {}, button, element('code', {}, code));
}
