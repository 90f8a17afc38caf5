import type { Span } from '../blocks.ts';

export interface Lexeme extends Span {
  kind: 'word' | 'underscore' | 'operator' | 'punctuation';
  text: string;
}

// Scala's own lexer will not do: this one reads prose, half-typed queries and other languages too.
const LEXEME =
  /(_*[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*)(['’](?:s|t|re|ve|ll|d|m)\b)?|(_+)|([!#%&*+\-/:<=>?@\\^|~\p{Sm}]+)|[.,()[\]{}\n]/gu;
const ARROWS: Record<string, string> = { '⇒': '=>', '→': '->', '←': '<-' };
const LETTER = /[\p{L}\p{N}]/u;

export function lexemes(text: string): Lexeme[] {
  const found: Lexeme[] = [];
  for (const match of text.matchAll(LEXEME)) {
    const [whole, word, suffix, underscore, operator] = match;
    const add = (kind: Lexeme['kind'], value: string) =>
      found.push({ kind, text: value, start: match.index, end: match.index + whole.length });
    // "doesn't" is a negation, and "Scala's" is "Scala".
    if (word) add('word', suffix?.endsWith('t') ? 'not' : word);
    else if (underscore) add('underscore', '_');
    else if (!operator) add('punctuation', whole);
    else if (!isProse(operator, text[match.index - 1], text[match.index + whole.length])) {
      add('operator', ARROWS[operator] ?? operator);
    }
  }
  return found;
}

/** The marks in "by-name", "and/or", "why?" and "http://" are not operators. */
function isProse(operator: string, before = ' ', after = ' '): boolean {
  if (!LETTER.test(before)) return false;
  if (operator === '-' || operator === '/') return LETTER.test(after);
  return operator === '://' || (/^[?!]+$/.test(operator) && !LETTER.test(after));
}
