// Words that the site lacks are taken for unfinished or mistyped words that it has.
import { nearestWithin } from '../../nearest.ts';
import type { SearchIndex } from '../open-index.ts';
import { INITIALS } from '../records.ts';
import { stem } from '../terms.ts';
import { FRAMING_WORDS, LIGHT_WORDS, STOP_WORDS } from '../word-lists.ts';
import type { Clause, Query } from './parse.ts';
import { relatedKeys } from './thesaurus.ts';

const MAX_COMPLETIONS = 4;
/** Each may cost a download. */
const MAX_CORRECTIONS = 3;
/** Longer queries are sentences, whose unknown words are more often sound English than typos. */
const MAX_KEYWORDS = 4;
/** Authors mistype too: a word this many times rarer than its neighbour also finds the neighbour. */
const RARITY_OF_A_TYPO = 6;
const MAX_PAGES_WITH_A_TYPO = 2;
const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

/** Gives the query with its spelling corrected, and adds completions of its last word to that word's clause. */
export async function checkSpelling(index: SearchIndex, { text, clauses }: Query): Promise<string> {
  const words = clauses.filter(({ term }) => term.kind === 'word');
  const isSentence = words.length > MAX_KEYWORDS;
  const corrections: [Clause, string][] = [];

  for (const clause of words.filter(isCheckable)) {
    const pages = (await index.hits(clause.term.key)).size;
    if (pages > MAX_PAGES_WITH_A_TYPO || corrections.length === MAX_CORRECTIONS) continue;
    if (clause.term.end === text.length && (await complete(index, clause, pages))) continue;
    // A word that the thesaurus knows is spelt right.
    if ((pages > 0 && isSentence) || relatedKeys(clause.term.key).length > 0) continue;
    const word = await nearestWord(index, clause.text, isSentence);
    if (!word) continue;
    if (pages === 0) corrections.push([clause, word]);
    else if ((await index.hits(stem(word))).size >= RARITY_OF_A_TYPO * pages) clause.keys.set(stem(word), 1);
  }
  return corrections
    .sort(([a], [b]) => b.term.start - a.term.start)
    .reduce((rest, [{ term }, word]) => rest.slice(0, term.start) + word + rest.slice(term.end), text);
}

const isCheckable = ({ text, term, keys }: Clause) =>
  /^[a-z][a-z\d]*$/i.test(text) && keys.has(term.key) && !FRAMING_WORDS.has(text) && !LIGHT_WORDS.has(text);

async function complete(index: SearchIndex, clause: Clause, pages: number): Promise<boolean> {
  const typed = clause.text.toLowerCase();
  const longer = (await index.words(typed.charAt(0)))
    .filter((word) => word.length > typed.length && word.toLowerCase().startsWith(typed))
    .slice(0, MAX_COMPLETIONS);
  // Commoner words are likelier, and a word that exists is likeliest.
  longer.forEach((word, at) => {
    if (!clause.keys.has(stem(word))) clause.keys.set(stem(word), 1 / (1 + at + pages));
  });
  return longer.length > 0;
}

async function nearestWord(
  index: SearchIndex,
  word: string,
  isSentence: boolean,
): Promise<string | undefined> {
  const typed = word.toLowerCase();
  const limit = allowedEdits(word, isSentence && !/.\p{Lu}/u.test(word));
  if (limit === 0) return undefined;
  const nearestUnder = async (initials: string[], edits: number) => {
    const lists = await Promise.all(initials.filter((letter) => /[a-z]/.test(letter)).map(index.words));
    const others = [...lists.flat(), ...STOP_WORDS].filter((other) => stem(other) !== stem(word));
    const nearest = nearestWithin(edits, typed, others);
    // Dropped and swapped letters are the commonest typos.
    return nearest.find((other) => hasAllLetters(other.toLowerCase(), typed)) ?? nearest[0];
  };
  const [first = '', second = ''] = typed;
  // A large site cannot spare the download of every list.
  const otherInitials = index.header.costs.usual ? [second, ...keysBeside(first)] : [...INITIALS];
  // The first letter is seldom wrong, but one typo there is likelier than two elsewhere.
  let found = await nearestUnder([first], 1);
  if (!isSentence) found ??= await nearestUnder(otherInitials, 1);
  return found ?? (limit > 1 ? nearestUnder([first], limit) : undefined);
}

function allowedEdits({ length }: string, isProse: boolean): number {
  if (isProse) return length < 7 ? 0 : 1;
  return length < 4 ? 0 : length < 7 ? 1 : length < 14 ? 2 : 3;
}

const hasAllLetters = (word: string, typed: string) =>
  word.length >= typed.length && [...typed].every((letter) => word.includes(letter));

function keysBeside(letter: string): string[] {
  const row = KEYBOARD.find((keys) => keys.includes(letter)) ?? '';
  return [-1, 1].map((step) => row.charAt(row.indexOf(letter) + step));
}
