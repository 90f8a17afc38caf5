import { copyWithFeedback } from '../shared/clipboard.ts';
import { element } from '../shared/element.ts';
import { fragmentOf, snippetIn } from '../../core/addresses/fragment.ts';
import { examples } from '../../core/explain/examples.ts';
import { type Explanation, MOST_CHARACTERS, refusal, TOO_LONG } from '../../core/explain/explanation.ts';
import { askWorker, startWorker } from './ask-worker.ts';
import { sectionsOf } from './sections.ts';
import { summaryOf } from './summary.ts';
import type { SymbolEntry } from './symbol-list.ts';

const TYPING_PAUSE_MS = 350;

function writeAddress(text: string): void {
  const fragment = text.trim() && text.length <= MOST_CHARACTERS ? fragmentOf(text) : '';
  history.replaceState(null, '', location.href.replace(/#.*/, '') + fragment);
}

export function wireExplain(root: HTMLElement): void {
  const field = root.querySelector('textarea')!;
  const status = root.querySelector('[role=status]')!;
  const output = root.querySelector('[data-explanation]')!;
  const share = root.querySelector<HTMLElement>('[data-copy-address]')!;
  const symbols: SymbolEntry[] = JSON.parse(root.dataset.symbols!);
  let pause: ReturnType<typeof setTimeout> | undefined;
  let isAsking = false;

  function show(explanation?: Explanation): void {
    output.replaceChildren(...(explanation ? sectionsOf(explanation, symbols, field) : []));
    output.setAttribute('aria-busy', 'false');
    status.textContent = explanation ? summaryOf(explanation) : '';
  }

  async function update(): Promise<void> {
    clearTimeout(pause);
    const text = field.value;
    writeAddress(text);
    share.hidden = !location.hash;
    if (!text.trim()) return show();
    if (text.length > MOST_CHARACTERS) return show(refusal(TOO_LONG));
    output.setAttribute('aria-busy', 'true');
    if (isAsking) return;
    if (!output.hasChildNodes()) status.textContent = 'Reading…';
    isAsking = true;
    const explanation = await askWorker(text);
    isAsking = false;
    return field.value === text ? show(explanation) : update();
  }

  function readAddress(): void {
    field.value = snippetIn(location.hash) ?? field.value;
    if (field.value) void update();
  }

  const links = examples.map(({ name, code }) => element('a', { href: fragmentOf(code) }, name));
  root.querySelector('[data-examples]')!.append(...links);
  field.addEventListener('input', () => {
    output.setAttribute('aria-busy', 'true');
    clearTimeout(pause);
    pause = setTimeout(update, TYPING_PAUSE_MS);
  });
  root.querySelector('[data-run]')!.addEventListener('click', update);
  share.addEventListener('click', () => {
    writeAddress(field.value);
    void copyWithFeedback(share, location.href);
  });
  addEventListener('hashchange', () => snippetIn(location.hash) !== undefined && readAddress());
  readAddress();
  // Ahead of need. A failure is reported on first use.
  startWorker().catch(() => {});
}
