// Where a query's terms and phrases stand in a page's real text.
import { type Lexeme, lexemes } from './lexemes.ts';
import type { Span } from '../blocks.ts';
import { fold, type Term, termsOf } from './terms.ts';

export interface Match extends Span {
  key: string;
  worth: number;
}

export interface Sought {
  /** Index key → how much a match of it says. */
  worth: ReadonlyMap<string, number>;
  phrases: string[];
}

/** More than all the terms of a query. */
export const PHRASE_WORTH = 1000;

/** Each keystroke reads much the same pages again. */
const termsByKey = new WeakMap<object, Map<string, Term[]>>();
const lexemesOf = new WeakMap<object, Lexeme[]>();

/** In the order of the text. */
export function matchesIn(passage: { text: string }, { worth, phrases }: Sought): Match[] {
  let terms = termsByKey.get(passage);
  if (!terms) termsByKey.set(passage, (terms = groupByKey(termsOf(passage.text))));
  const found = [...worth].flatMap(([key, worth]) =>
    (terms.get(key) ?? []).map((term) => ({ ...term, worth })),
  );
  const quoted = phrases.flatMap((key) =>
    findPhrase(passage, key).map((span) => ({ ...span, key: `"${key}`, worth: PHRASE_WORTH })),
  );
  // Beside `: _*`, a lone colon is not worth showing.
  const shapes = [...new Set(found.filter(({ kind }) => kind === 'shape').map(({ key }) => key))];
  const whole = found.filter(
    ({ kind, key }) => kind !== 'operator' || !shapes.some((shape) => shape.includes(key)),
  );
  return [...whole, ...quoted].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** The same words and marks in the same order; case and spacing may differ. */
export function findPhrase(passage: { text: string }, phrase: string): Span[] {
  const wanted = foldedLexemes(phrase);
  let all = lexemesOf.get(passage);
  if (!all) lexemesOf.set(passage, (all = foldedLexemes(passage.text)));
  return all.flatMap(({ start }, at) => {
    const last = all[at + wanted.length - 1];
    const isHere = wanted.length > 0 && wanted.every(({ text }, step) => all[at + step]?.text === text);
    return isHere && last ? [{ start, end: last.end }] : [];
  });
}

const foldedLexemes = (source: string) =>
  lexemes(source).flatMap((lexeme) => (lexeme.text === '\n' ? [] : [{ ...lexeme, text: fold(lexeme.text) }]));

/** A term counts once, however often it repeats. */
export const worthOf = (matches: Match[]) =>
  [...new Map(matches.map(({ key, worth }) => [key, worth])).values()].reduce((sum, worth) => sum + worth, 0);

function groupByKey(terms: Term[]): Map<string, Term[]> {
  const groups = new Map<string, Term[]>();
  for (const term of terms) {
    const group = groups.get(term.key);
    if (group) group.push(term);
    else groups.set(term.key, [term]);
  }
  return groups;
}
