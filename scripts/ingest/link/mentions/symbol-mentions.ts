import type { Span } from '../../../../src/core/blocks.ts';
import { symbolFinder } from '../../../../src/core/mentions/find-symbols.ts';
import { routes } from '../../../../src/core/routes.ts';
import type { SymbolGuide } from '../../../../src/core/guides/guide-schemas.ts';
import { symbolAlone } from '../guides-shown.ts';
import { spokenFinder } from '../spoken-symbols.ts';
import { type Candidate, overlaps, type Passage } from './passage.ts';
import { spansOf } from '../../shared/terms/tokenize.ts';

/** An operator that is not marked as code. Among words, `--` and `->` are punctuation unless called something else. */
const BARE_OPERATOR = /(?<=^| )[!#%&*+\-/:<=>@\\^|~]{1,4}(?= (?:operator|method|symbol|sign)\b)/g;
/** `the underscore` is a thing; `to append` is not. */
const ARTICLE = /\b(?:an?|the) $/i;

/**
 * Makes a function that finds where a passage speaks of a symbol, as against quoting code that uses it. Only for the
 * symbols that the thread asks about does a name in words count.
 */
export function symbolMentionFinder(symbols: SymbolGuide[]) {
  const find = symbolFinder(symbols);
  const findSpoken = spokenFinder(symbols);
  const sayings = new Map(symbols.map(({ slug, say }) => [slug, say]));
  return ({ text, code }: Passage, askedAbout: string[]): Candidate[] => {
    const isOutsideCode = (span: Span) => !code.some((piece) => overlaps(piece, span));
    const written = [...code, ...spansOf(BARE_OPERATOR, text).filter(isOutsideCode)].flatMap((span) => {
      const slug = symbolAlone(text.slice(span.start, span.end), find)?.slug;
      return slug ? { ...span, slug } : [];
    });
    const spoken = askedAbout.length > 0 ? findSpoken(text).filter(isOutsideCode) : [];
    return [
      ...written,
      ...spoken.filter(
        ({ slug, start }) =>
          askedAbout.includes(slug) && ARTICLE.test(text.slice(Math.max(0, start - 5), start)),
      ),
    ]
      .sort((a, b) => a.start - b.start)
      .map(({ slug, ...span }) => ({
        ...span,
        kind: 'symbol',
        url: routes.symbol(slug),
        title: `Symbol: ${sayings.get(slug)}`,
      }));
  };
}
