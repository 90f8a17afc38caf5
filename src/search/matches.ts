// Where a query's terms and phrases stand in a page's real text.
import { lexemes } from './lexemes.ts';
import type { Span } from './records.ts';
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

/** More than any term. */
const PHRASE_WORTH = 100;

/** Each keystroke reads much the same pages again. */
const termsByKey = new WeakMap<object, Map<string, Term[]>>();

/** In the order of the text. */
export function matchesIn(passage: { text: string }, { worth, phrases }: Sought): Match[] {
  let terms = termsByKey.get(passage);
  if (!terms) termsByKey.set(passage, (terms = groupByKey(termsOf(passage.text))));
  const found = [...worth].flatMap(([key, worth]) =>
    (terms.get(key) ?? []).map((term) => ({ ...term, worth })),
  );
  const quoted = phrases.flatMap((key) =>
    findPhrase(passage.text, key).map((span) => ({ ...span, key: `"${key}`, worth: PHRASE_WORTH })),
  );
  return [...found, ...quoted].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** The same words and marks in the same order; case and spacing may differ. */
export function findPhrase(text: string, phrase: string): Span[] {
  const read = (source: string) => lexemes(source).filter((lexeme) => lexeme.text !== '\n');
  const wanted = read(phrase).map((lexeme) => fold(lexeme.text));
  const all = read(text);
  const folded = all.map((lexeme) => fold(lexeme.text));
  return all.flatMap(({ start }, at) => {
    const last = wanted.length > 0 && wanted.every((word, step) => folded[at + step] === word);
    return last ? [{ start, end: all[at + wanted.length - 1]?.end ?? start }] : [];
  });
}

/** A term counts once, however often it repeats. */
export function worthOf(matches: Match[]): number {
  let sum = 0;
  for (const worth of new Map(matches.map(({ key, worth }) => [key, worth])).values()) sum += worth;
  return sum;
}

function groupByKey(terms: Term[]): Map<string, Term[]> {
  const groups = new Map<string, Term[]>();
  for (const term of terms) {
    const group = groups.get(term.key);
    if (group) group.push(term);
    else groups.set(term.key, [term]);
  }
  return groups;
}
