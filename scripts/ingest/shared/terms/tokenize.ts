import type { Span } from '../../../../src/core/blocks.ts';

// A word, a run of operator characters, or one bracket or separator. `F#` and `C++` are words.
const TOKEN = /\b[CcFf]#|\b[Cc]\+\+|[\p{L}\p{N}_$]+|[!#%&*+\-/:<=>?@\\^|~]+|[()[\]{}.,;]/gu;
const WORD = /^[\p{L}\p{N}_$]/u;
const LINK = /https?:\/\/\S+/g;
// The mark comes first, so that the engine skips to it instead of looking behind every character.
const JOINER = /[-/](?<=\p{L}.)(?=\p{L})/gu;

export const isWord = (token: string): boolean => WORD.test(token);

export const spansOf = (pattern: RegExp, text: string): Span[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ start: index, end: index + found.length }));

/** Tokens as written, so that `xs:_*` and `xs : _ *` are the same run. */
export function codeTokens(text: string): string[] {
  return text.replace(LINK, ' ').match(TOKEN) ?? [];
}

/** Tokens without case, hyphens or plural, so that `By-Name Parameters` is `by name parameter`. */
export function phraseTokens(text: string): string[] {
  return codeTokens(text.replace(LINK, ' ').toLowerCase().replace(JOINER, ' ')).map(singular);
}

// Terms and text lose the same endings, so the result need not be English. Short words (`as`, `cats`, `cons`)
// keep theirs, which tells `maps` from `map`.
function singular(word: string): string {
  if (word.length <= 4 || !word.endsWith('s') || word.endsWith('ss')) return word;
  if (word.endsWith('ies')) return `${word.slice(0, -3)}y`;
  return word.slice(0, word.endsWith('sses') ? -2 : -1);
}
