// Ids, anchors and corrections all hang on these functions: a change here breaks published links.
import { hash } from 'node:crypto';
import { plainText } from '../../../src/core/blocks.ts';
import type { Post } from '../../../src/core/model.ts';

/** Enough of a question to tell it from others, yet usually well short of where its first answer starts. */
export const OPENING_LENGTH = 200;

/** What is added to the id of a question that opens as another does. */
export const SUFFIX_LENGTH = 4;

// Crockford's base 32: no letters that are misread from a slide.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

/** Lower-case letters only: what survives re-encoding, re-spacing, lost list numbers and `@` turned into `#`. */
export function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\P{L}+/gu, '');
}

/** Letters and symbols: what survives re-spacing, lost backticks and `@` turned into `#`. */
export const squash = (text: string) => text.replace(/[\s`]+/g, '').replaceAll('@', '#');

/** The first `OPENING_LENGTH` of a text's letters. Most of a long text need not be read for them. */
export function openingOf(text: string): string {
  // At a space, because how a letter is lowered can depend on the rest of its word.
  const cut = text.indexOf(' ', 1.5 * OPENING_LENGTH);
  const early = cut < 0 ? '' : lettersOf(text.slice(0, cut));
  return (early.length >= OPENING_LENGTH ? early : lettersOf(text)).slice(0, OPENING_LENGTH);
}

export function digest(text: string, length: number): string {
  // One character a byte: making a buffer takes longer than hashing a line.
  const bytes = hash('sha256', text, 'binary').slice(0, length);
  let name = '';
  for (let at = 0; at < bytes.length; at++) name += ALPHABET[bytes.charCodeAt(at) % ALPHABET.length];
  return name;
}

/** The id of a thread whose question opens with these letters. */
export const idOfOpening = (letters: string) => digest(letters.slice(0, OPENING_LENGTH), 8);

export const idOfQuestion = (question: Post) => idOfOpening(openingOf(plainText(question.body)));

/**
 * The ids that a question may go by, shortest first: by its opening, then by all its letters, then by its
 * symbols too. Each starts with the first, so a correction can find any of them from the opening.
 */
export function idsOfText(question: string): [string, string, string] {
  const letters = lettersOf(question);
  const opening = idOfOpening(letters);
  return [
    opening,
    opening + digest(letters, SUFFIX_LENGTH),
    opening + digest(squash(question), SUFFIX_LENGTH),
  ];
}
