// Ids, anchors and corrections all hang on these functions: a change here breaks published links.
import { hash } from 'node:crypto';
import { plainText } from '../../src/blocks.ts';
import type { Post } from '../../src/model.ts';

/** Enough of a question to tell it from others, yet usually well short of where its first answer starts. */
export const OPENING_LENGTH = 200;

// Crockford's base 32: no letters that are misread from a slide.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

/** Lower-case letters only: what survives re-encoding, re-spacing, lost list numbers and `@` turned into `#`. */
export function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\P{L}+/gu, '');
}

export function digest(text: string, length: number): string {
  const bytes = hash('sha256', text, 'buffer').subarray(0, length);
  return Array.from(bytes, (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

/** The id of a thread whose question opens with these letters. */
export const idOfOpening = (letters: string) => digest(letters.slice(0, OPENING_LENGTH), 8);

export const idOfQuestion = (question: Post) => idOfOpening(lettersOf(plainText(question.body)));
