/** Arrow keys move the real focus between the box and the results, so a screen reader follows with no help. */
export function wireKeys(root: HTMLElement, input: HTMLInputElement): void {
  root.addEventListener('keydown', (event) => {
    const stops = [input, ...root.querySelectorAll<HTMLElement>('[data-search-result], [data-search-more]')];
    const at = stops.indexOf(event.target as HTMLElement);
    if (at < 0 || event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const next = stops[at + step];
      next?.focus({ preventScroll: true });
      (next?.closest('li') ?? next)?.scrollIntoView({ block: 'nearest' });
    } else if (at > 0 && (event.key === 'Backspace' || /^[^ /]$/.test(event.key))) {
      // Typing goes on in the box.
      input.focus();
    }
  });
}
