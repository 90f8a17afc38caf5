// Text → terms. The indexer, the query and the excerpts all read text through this one function.
import { stemmer } from 'stemmer';
import { type Lexeme, lexemes } from './lexemes.ts';
import type { Span } from '../blocks.ts';
import { MESSAGE_WORDS, STOP_WORDS } from './word-lists.ts';

/**
 * - `word`: `foldLeft` whole; `part`: its `fold` and `left`; `stop`: a stop word
 * - `operator`: `/:` or `_`; `shape`: an idiom such as `:_*`, `_+_` or `@unchecked`, whatever its spacing
 * - `dotted`: `immutable.Map`; `pair`: two neighbouring words of a compiler message
 */
export type TermKind = 'word' | 'part' | 'stop' | 'operator' | 'shape' | 'dotted' | 'pair';

export interface Term extends Span {
  kind: TermKind;
  key: string;
}

/** Longer runs are hashes, encoded data or rules drawn with dashes. */
const MAX_WORD_LENGTH = 40;
const MAX_OPERATOR_LENGTH = 5;
const MAX_REMEMBERED_STEMS = 50_000;
const PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu;

export function termsOf(text: string): Term[] {
  const all = lexemes(text);
  const terms: Term[] = [];
  all.forEach((lexeme, at) => {
    if (lexeme.kind === 'word') addWord(terms, lexeme);
    else if (lexeme.kind !== 'punctuation') addOperator(terms, lexeme);
    const [second, third] = [all[at + 1], all[at + 2]];
    if (second) addCompounds(terms, lexeme, second, third);
  });
  return terms;
}

/** Lower case, with no accents. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  return /^\w*$/.test(lower) ? lower : lower.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** The stemmer makes "ad" of "adding", and one word of "generic" and "general". */
const IRREGULAR_STEMS = new Map(
  Object.entries({
    adding: 'add',
    added: 'add',
    generic: 'generic',
    generics: 'generic',
    built: 'build',
    thrown: 'throw',
  }),
);
const stems = new Map<string, string>();

export function stem(word: string): string {
  let known = stems.get(word);
  if (known === undefined) {
    if (stems.size >= MAX_REMEMBERED_STEMS) stems.clear();
    stems.set(word, (known = IRREGULAR_STEMS.get(fold(word)) ?? stemmer(fold(word))));
  }
  return known;
}

function addWord(terms: Term[], { text, start, end }: Lexeme): void {
  if (text.length > MAX_WORD_LENGTH) return;
  const lower = text.toLowerCase();
  // A stop word's key is kept apart from the stems: "being" is not "be", nor "his" "hi".
  if (STOP_WORDS.has(lower)) return void terms.push({ kind: 'stop', key: `'${lower}`, start, end });
  terms.push({ kind: 'word', key: stem(text), start, end });
  if (/^.[a-z]*$/.test(text)) return;
  for (const { 0: part, index } of text.matchAll(PART)) {
    if (part === text || part.length < 2 || STOP_WORDS.has(part.toLowerCase())) continue;
    terms.push({ kind: 'part', key: stem(part), start: start + index, end: start + index + part.length });
  }
}

function addOperator(terms: Term[], { text, start, end }: Lexeme): void {
  if (text.length > MAX_OPERATOR_LENGTH) return;
  // "What is ::?" asks about `::`, but `???` and `<?` are operators themselves.
  const key = text.length > 2 && /[^?]\?$/.test(text) ? text.slice(0, -1) : text;
  terms.push({ kind: 'operator', key, start, end: end - (text.length - key.length) });
}

function addCompounds(terms: Term[], first: Lexeme, second: Lexeme, third: Lexeme | undefined): void {
  const add = (kind: TermKind, key: string, last: Lexeme) =>
    terms.push({ kind, key, start: first.start, end: last.end });

  if (first.kind === 'word' && second.kind === 'word') {
    // "not a member" and "not member" are one pair.
    const last = third && /^(?:an?|the|of)$/.test(second.text) ? third : second;
    const isPair = MESSAGE_WORDS.has(first.text.toLowerCase()) && MESSAGE_WORDS.has(last.text.toLowerCase());
    if (isPair) add('pair', `${stem(first.text)} ${stem(last.text)}`, last);
    return;
  }
  if (isShape(first, second)) add('shape', spell(first) + spell(second), second);
  if (!third) return;
  if (isLongShape(first, second, third)) add('shape', spell(first) + spell(second) + spell(third), third);
  else if (isDotted(first, second, third)) add('dotted', `${stem(first.text)}.${stem(third.text)}`, third);
}

const spell = ({ text }: Lexeme) => text.toLowerCase().slice(0, MAX_WORD_LENGTH);
const isMark = ({ kind, text }: Lexeme) => kind !== 'word' && text !== '\n';

/** `_*`, `_ =>`, `._`, `case _`, `@tailrec` */
function isShape(first: Lexeme, second: Lexeme): boolean {
  if (first.text === '@')
    return second.kind === 'underscore' || (second.kind === 'word' && first.end === second.start);
  if (first.kind === 'underscore') return second.kind === 'operator' || second.text === '.';
  if (STOP_WORDS.has(first.text)) return false;
  return second.kind === 'underscore' && (first.kind !== 'punctuation' || first.text === '.');
}

/** `: _*`, `[_]`, `_ + _`, `_._1`, `_.name` */
function isLongShape(first: Lexeme, second: Lexeme, third: Lexeme): boolean {
  if (second.kind === 'underscore') return isMark(first) && isMark(third);
  if (first.kind !== 'underscore' || !isMark(second)) return false;
  return third.kind === 'underscore' || (second.text === '.' && third.kind === 'word');
}

/** One side must be a type or an object: `xs.map` names nothing that `map` does not. */
function isDotted(first: Lexeme, dot: Lexeme, third: Lexeme): boolean {
  if (dot.text !== '.' || first.kind !== 'word' || third.kind !== 'word') return false;
  if (first.end + 1 !== third.start || third.end - first.start > MAX_WORD_LENGTH) return false;
  return /^\p{Lu}/u.test(first.text) || /^\p{Lu}/u.test(third.text);
}

/** Terms that stand for facts about a page. No text can produce them. */
export const conceptKey = (slug: string) => `concept=${slug}`;
export const kindKey = (kind: string) => `kind=${kind}`;
