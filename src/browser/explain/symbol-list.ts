import { siteUrl } from '../shared/site-root.ts';
import { type SymbolSpellings, symbolFinder } from '../../core/mentions/find-symbols.ts';
import { routes } from '../../core/routes.ts';
import { tokenize } from '../../core/scala/tokens.ts';
import { element } from '../shared/element.ts';
import { wordSet } from '../../core/wording.ts';

export interface SymbolEntry extends SymbolSpellings {
  say: string;
  summary: string;
}

/** Not worth a search: punctuation, and what every language has. */
const FAMILIAR = wordSet('= : + - * / % < > <= >= == != ! && ||');
const MOST_SEARCHES = 12;

const link = (path: string, text: string) => element('a', { href: siteUrl(path) }, element('code', {}, text));

/** The symbols of `code` that have a page, in order of appearance, then a search for each other operator. */
export function symbolList(code: string, symbols: SymbolEntry[]): HTMLElement[] {
  const mentions = symbolFinder(symbols)(code);
  const rows = [...new Set(mentions.map(({ slug }) => slug))]
    .flatMap((slug) => symbols.filter((symbol) => symbol.slug === slug))
    .map(({ slug, title, say, summary }) =>
      element(
        'div',
        {},
        element('dt', {}, link(routes.symbol(slug), title)),
        element('dd', {}, element('strong', {}, `“${say}”`), ' ', summary),
      ),
    );
  const others = tokenize(code)
    .filter(({ kind, text }) => kind === 'operator' && !FAMILIAR.has(text))
    .filter((token) => !mentions.some(({ start, end }) => start <= token.start && token.end <= end));
  const searches = [...new Set(others.map(({ text }) => text))]
    .slice(0, MOST_SEARCHES)
    .flatMap((text) => [' ', link(routes.search(text), text)]);
  return [
    rows.length > 0 && element('dl', { class: 'symbols' }, ...rows),
    searches.length > 0 && element('p', {}, 'These have no page here. Search the threads for', ...searches),
  ].filter((part) => part !== false);
}
