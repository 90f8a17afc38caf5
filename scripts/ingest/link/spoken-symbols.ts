import type { Mention } from '../../../src/core/model.ts';
import type { SymbolGuide } from '../../../src/core/guides/guide-schemas.ts';
import { TermTrie } from '../shared/terms/term-trie.ts';
import { textsOf, wordsOf } from './mentions/words.ts';

/**
 * Makes a function that finds the symbols that a text names in words: `underscore`, `curly braces`.
 * A slug is such a name. How a symbol is read aloud (`and`, `of`) is not.
 */
export function spokenFinder(symbols: SymbolGuide[]): (text: string) => Mention[] {
  const trie = new TermTrie<string>();
  for (const { slug } of symbols) {
    for (const name of [slug, `${slug}s`]) trie.add(textsOf(wordsOf(name)), slug);
  }
  return (text) => {
    const words = wordsOf(text);
    return trie.findAll(textsOf(words)).map(({ value, start, end }) => ({
      slug: value,
      start: words[start]!.start,
      end: words[end - 1]!.end,
    }));
  };
}
