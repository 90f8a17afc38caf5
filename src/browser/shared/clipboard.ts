const FEEDBACK_MS = 1600;

/** Copies `text`, and says on the button, and to screen readers, whether it worked. */
export async function copyWithFeedback(button: HTMLElement, text: string): Promise<void> {
  const outcome = (await copy(text, button)) ? 'Copied' : 'Could not copy';
  // Nothing outside an open dialog is announced.
  const status = (button.closest('dialog') ?? document).querySelector('[data-status]');
  button.dataset.label ??= button.textContent;
  button.textContent = outcome;
  if (status) status.textContent = outcome;
  setTimeout(() => {
    button.textContent = button.dataset.label ?? '';
    if (status) status.textContent = '';
  }, FEEDBACK_MS);
}

async function copy(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A classroom server on plain http has no clipboard API.
    const field = Object.assign(document.createElement('textarea'), {
      value: text,
      className: 'visually-hidden',
    });
    button.after(field);
    field.select();
    const copied = document.execCommand('copy');
    field.remove();
    button.focus();
    return copied;
  }
}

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
