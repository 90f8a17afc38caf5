// Operators count, or "What does /: mean?" would repeat "What does <: mean?". `#`, `@`, backticks and list
// bullets do not: copies of one post differ in those.
const TOKEN = /[\p{L}\p{N}]+|[_=<>:/\\+|&^%~!]/gu;

/** Three tokens in a row are seldom shared by chance, and a changed word spoils only three shingles. */
export const SHINGLE_LENGTH = 3;

function hashOf(token: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < token.length; i++) hash = Math.imul(hash ^ token.charCodeAt(i), 0x01000193);
  return hash;
}

/** The words and operator characters of a text, each as a number. */
export function tokensOf(text: string): number[] {
  return (text.normalize('NFKC').toLowerCase().match(TOKEN) ?? []).map(hashOf);
}

/** One number for the run of tokens that starts at each position; the last runs are shorter. */
export function shinglesOf(tokens: readonly number[]): Int32Array {
  const shingles = new Int32Array(tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    let hash = 0;
    for (let i = at; i < at + SHINGLE_LENGTH; i++) {
      hash = Math.imul(hash ^ (tokens[i] ?? 0), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    shingles[at] = hash;
  }
  return shingles;
}
