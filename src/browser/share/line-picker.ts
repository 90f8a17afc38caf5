import { element } from '../shared/element.ts';
import { lineRange, type LineRange } from '../../core/addresses/fragment.ts';

/** Two fields for a keyboard, over a numbered copy of the block for a mouse or a finger. */
export function linePicker(
  lines: HTMLElement[],
  initial: LineRange | undefined,
  onChange: (range?: LineRange) => void,
) {
  const field = () => element('input', { type: 'number', min: '1', max: String(lines.length) });
  const [from, to] = [field(), field()];
  const whole = element('button', { type: 'button' }, 'Whole block');
  const rows = lines.map((line) => element('li', {}, line.textContent));
  const listing = element('ol', { tabindex: '0', 'aria-label': 'The lines of the block' }, ...rows);
  let chosen: LineRange | undefined;

  function choose(range?: LineRange): void {
    const [first, last] = range ?? [0, 0];
    rows.forEach((row, index) => row.classList.toggle('chosen', index + 1 >= first && index < last));
    onChange((chosen = range));
  }

  function fill(range?: LineRange): void {
    from.value = String(range?.[0] ?? '');
    to.value = String(range?.[1] ?? '');
    choose(range);
  }

  function reveal(): void {
    const row = chosen && rows[chosen[0] - 1];
    if (row) listing.scrollTop = row.offsetTop - row.offsetHeight;
  }

  function readFields(): void {
    const [one, other = one] = [from, to]
      .filter(({ value }) => value !== '')
      .map(({ value }) => Math.min(lines.length, Math.max(1, Math.round(Number(value)))));
    choose(one && other ? lineRange(one, other) : undefined);
    reveal();
  }

  from.oninput = to.oninput = readFields;
  whole.onclick = () => fill();
  listing.onclick = ({ target, shiftKey }) => {
    const line = rows.indexOf(target as HTMLLIElement) + 1;
    if (line === 0) return;
    const start = chosen && (shiftKey || chosen[0] === chosen[1]) ? chosen[0] : line;
    fill(lineRange(start, line));
  };
  fill(initial);

  const root = element(
    'div',
    { class: 'share-lines' },
    element('div', {}, element('label', {}, 'From line', from), element('label', {}, 'to line', to), whole),
    listing,
    element('p', { class: 'fine-print' }, 'Or pick a first line, then a last.'),
  );
  return { root, reveal };
}
