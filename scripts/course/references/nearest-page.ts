import { nearestName } from '../../../src/core/nearest.ts';
import { routes } from '../../../src/core/routes.ts';
import type { SiteOutline } from './outline.ts';

const namesIn = (path: string) => path.split('/').filter(Boolean);
const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));

/** The page that was probably meant by a `path` that the site lacks. Failing all else, it is the page above. */
export function nearestPage({ pages, shortNames }: SiteOutline, path: string, words: string): string {
  const paths = [...pages.keys(), ...shortNames.keys()];
  const { page, isWhole } = mendPath(path, paths);
  return isWhole ? page : (byLastName(path, paths) ?? byTitle(words, pages) ?? page);
}

/** Mends one name after another, from the left, and gives the last page on the way. */
function mendPath(path: string, paths: string[]): { page: string; isWhole: boolean } {
  let [reached, page, below] = [routes.home, routes.home, paths];
  for (const name of namesIn(path)) {
    const steps = new Set(below.map((other) => /^[^/]*\/?/.exec(other.slice(reached.length))![0]));
    const names = new Map([...steps].filter(Boolean).map((step) => [step.replace(/\/$/, ''), step]));
    const meant = nearestName(name, [...names.keys()]);
    if (!meant) return { page, isWhole: false };
    reached += names.get(meant);
    below = below.filter((other) => other.startsWith(reached));
    if (reached === '/q/') page = routes.threads();
    else if (below.includes(reached)) page = reached;
  }
  return { page, isWhole: true };
}

/** `/concepts/match-error/` may mean `/errors/match-error/`. */
function byLastName(path: string, paths: string[]): string | undefined {
  const asked = namesIn(path);
  // Deeper down the first names say more, and a letter or two are near to any short name.
  if (asked.length > 2 || asked.at(-1)!.length < 3) return undefined;
  const named = paths.filter((other) => /^(?:\/[^/]+){1,2}\/$/.test(other));
  const names = named.map((other) => namesIn(other).at(-1)!);
  return named[names.indexOf(nearestName(asked.at(-1)!, names) ?? '')];
}

/** The page whose title has most of the words, and then the fewest others. */
function byTitle(words: string, pages: SiteOutline['pages']): string | undefined {
  const asked = wordsOf(words);
  if (asked.size === 0) return undefined;
  const scored = [...pages].map(([path, { title }]) => {
    const own = wordsOf(title);
    return { path, shared: [...own].filter((word) => asked.has(word)).length, length: own.size };
  });
  return scored
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared || a.length - b.length)[0]?.path;
}
