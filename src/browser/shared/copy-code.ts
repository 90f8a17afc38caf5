import { copyWithFeedback } from './clipboard.ts';

export function wireCopyButtons(): void {
  for (const block of document.querySelectorAll<HTMLElement>('figure.code')) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Copy' });
    button.addEventListener('click', () => copyWithFeedback(button, codeOf(block)));
    block.querySelector('figcaption')?.append(button);
  }
}

/** Of a transcript, only what was typed: that is what can be pasted and run. */
function codeOf(block: HTMLElement): string {
  const lines = block.querySelectorAll(block.dataset.lang === 'repl' ? '[class="line"]' : '.line');
  return Array.from(lines, (line) =>
    line.textContent.slice(line.querySelector('.prompt')?.textContent.length),
  ).join('\n');
}
