import { THEME_KEY } from '../../core/markup.ts';

/** The choice is applied before first paint, by a line in `Page.astro`. */
export function wireThemeSwitch(): void {
  const button = document.querySelector<HTMLElement>('[data-theme-switch]');
  if (!button) return;
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const showState = () => button.setAttribute('aria-pressed', String(isDark()));

  showState();
  system.addEventListener('change', showState);
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    showState();
    localStorage.setItem(THEME_KEY, dataset.theme);
  });
}
