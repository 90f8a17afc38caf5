// What was typed → what to look for.
import { stem, type Term, termsOf } from '../terms.ts';
import { FRAMING_WORDS, KEYWORDS } from '../word-lists.ts';
import { isMessage, isMessageWord, stripLocation } from './message.ts';

/** One thing that the query asks for. */
export interface Clause {
  term: Term;
  /** As it was typed. */
  text: string;
  weight: number;
  /** The index keys that satisfy it, each with the share of the weight that it earns. A page gets its best. */
  keys: Map<string, number>;
}

export interface Query {
  /** The text that the clauses point into. */
  text: string;
  clauses: Clause[];
  /** What a page must hold word for word. */
  phrases: string[];
  isMessage: boolean;
}

const WEIGHT = {
  word: 1,
  part: 0.3,
  stop: 0.5,
  operator: 1.3,
  shape: 1,
  dotted: 0.5,
  pair: 0.4,
  joined: 0.7,
};
const FRAMING_WEIGHT = 0.2;
/** In a message, the compiler's wording counts, and the names are mostly the student's own. */
const MESSAGE_PAIR_WEIGHT = 0.8;
const OWN_NAME_SHARE = 0.35;
/** Each clause may cost a download. */
const MAX_CLAUSES = 24;
const MAX_LENGTH = 1000;
/** Quotes that stand alone: those in `Map("a" -> 1)` are code. */
const QUOTED = /(?<![^\s])["“]([^"“”]+)["”](?=[?.,]?(?:\s|$))/g;

export function parseQuery(typed: string): Query {
  const whole = typed.slice(0, MAX_LENGTH);
  const message = isMessage(whole);
  const text = message ? stripLocation(whole) : whole;
  const phrases = [...text.matchAll(QUOTED)].map(([, phrase = '']) => phrase.trim()).filter(Boolean);
  // Brackets are not indexed, so `()` can only be found by reading pages.
  if (/^[\s()[\]{}]+$/.test(text) && text.trim()) phrases.push(text.trim());

  const all = termsOf(text).map((term) => clauseOf(term, text.slice(term.start, term.end), message));
  const clauses = subjectOf([...all, ...(message ? [] : joinedWords(all, text))]);
  const distinct = [...new Map(clauses.map((clause) => [clause.term.key, clause])).values()];
  const kept = new Set(distinct.toSorted((a, b) => b.weight - a.weight).slice(0, MAX_CLAUSES));
  return {
    text,
    clauses: distinct.filter((clause) => kept.has(clause)),
    // `For input string: "abc"` quotes the student's data.
    phrases: text === whole ? phrases : [],
    isMessage: message,
  };
}

function clauseOf(term: Term, text: string, message: boolean): Clause {
  return { term, text, weight: weightOf(term, text, message), keys: new Map([[term.key, 1]]) };
}

function weightOf({ kind }: Term, text: string, message: boolean): number {
  if (!message) return FRAMING_WORDS.has(text.toLowerCase()) ? FRAMING_WEIGHT : WEIGHT[kind];
  if (kind === 'pair') return MESSAGE_PAIR_WEIGHT;
  if (kind === 'stop' || /^(?:\d+|\^+|\|)$/.test(text)) return 0;
  const isWording = kind === 'operator' || (kind === 'word' && isMessageWord(text));
  return WEIGHT[kind] * (isWording ? 1 : OWN_NAME_SHARE);
}

/** `fold left` may be `foldLeft`, and `get or else` may be `getOrElse`. */
function joinedWords(clauses: Clause[], text: string): Clause[] {
  const words = clauses.map(({ term }) => term).filter(({ kind }) => kind === 'word' || kind === 'stop');
  // In a sentence, neighbours are seldom one name.
  if (words.length > 5) return [];
  return words.flatMap(({ start }, at) =>
    words.slice(at + 1, at + 4).flatMap(({ end }) => {
      const run = text.slice(start, end);
      if (!/^[a-z]+(?:[ -][a-z]+)+$/i.test(run)) return [];
      const term: Term = { kind: 'dotted', key: stem(run.replace(/[ -]/g, '')), start, end };
      return [{ term, text: run, weight: WEIGHT.joined, keys: new Map([[term.key, 1]]) }];
    }),
  );
}

/** Drops the words around the subject: "what does <% mean?" asks for `<%` alone. */
function subjectOf(clauses: Clause[]): Clause[] {
  const weighed = clauses.filter(({ weight }) => weight > 0);
  const isFrame = ({ term, weight }: Clause) =>
    term.kind === 'stop' || term.key === '?' || weight === FRAMING_WEIGHT;
  const subject = weighed.filter((clause) => !isFrame(clause) && clause.weight !== WEIGHT.joined);
  const isKeyword = ({ term }: Clause) => KEYWORDS.has(term.key.slice(1));
  if (subject.length === 0)
    return weighed.filter((clause) => clause.term.kind !== 'stop' || isKeyword(clause));
  const isSymbolic = subject.every(({ term }) => term.kind === 'operator' || term.kind === 'shape');
  if (isSymbolic) return subject;
  return weighed.filter(({ term }) => term.kind !== 'stop' && term.key !== '?');
}
