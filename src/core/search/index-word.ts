/** Codes are written in base 24, with the letters a to x. */
const letters = (code: number): string =>
  (code >= 24 ? letters(Math.floor(code / 24)) : '') + String.fromCharCode(97 + (code % 24));

/**
 * Spells a term in the letters a to z, since Pagefind drops punctuation and splits at digits. Any character but
 * a to y becomes `z`, its code, `y`. The closing `zy` keeps Pagefind from taking one term for the start of another.
 */
export function indexWord(key: string): string {
  return `${key.replace(/[^a-y]/gu, (character) => `z${letters(character.codePointAt(0) ?? 0)}y`)}zy`;
}
