// Reads what src/site/markdown/underscore-wrappers.ts wrote.
export const underscoresIn = (root: Element) =>
  Array.from(root.querySelectorAll<HTMLElement>('[data-underscore]'));

/** The spans of a placeholder's scope, one a line. Other underscores have none. */
export function scopeOf(underscore: HTMLElement): HTMLElement[] {
  return underscore.dataset.underscore === 'placeholder' ? partsOf(underscore.closest('[data-scope]')) : [];
}

function partsOf(part: HTMLElement | null): HTMLElement[] {
  const selector = `[data-scope="${part?.dataset.scope}"]`;
  return Array.from(part?.closest('pre')?.querySelectorAll<HTMLElement>(selector) ?? []);
}

/** An underscore is a small target, so the whole of a scope stands for its first placeholder. */
export function underscoreAt(target: Element): HTMLElement | undefined {
  const hit = target.closest<HTMLElement>('[data-underscore], [data-scope]');
  if (hit?.dataset.underscore) return hit;
  const parts = partsOf(hit);
  return parts.flatMap(underscoresIn).find((underscore) => scopeOf(underscore)[0] === parts[0]);
}
