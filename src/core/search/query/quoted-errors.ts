// Which error a query quotes, whatever else was pasted with it.
import { errorFinder } from '../../mentions/find-errors.ts';
import type { GuideEntry } from '../records.ts';
import { skeletonOf, wordsOf } from './message.ts';
import { MAX_LENGTH, type Query } from './parse.ts';

/** Two words, such as "not" and "found", turn up in order in all sorts of messages. */
const MIN_SCATTERED_WORDS = 3;
/** Up to the carets: the student's code, and a heading such as "Type Mismatch Error" that many errors share. */
const SCALA_3_PREAMBLE = /^[^]*?\|\s*\^+/;

/** Finds the first error that a query quotes, if any. In a compiler's output, the later ones often follow from it. */
export function quotedErrorFinder(guides: GuideEntry[]) {
  const errors = guides.filter(({ kind }) => kind === 'error');
  const find = errorFinder(errors.map(({ slug, names }) => ({ slug, scala2: names, scala3: [] })));
  const skeletons = errors
    .flatMap((error) => error.names.map((name) => ({ error, words: skeletonOf(name) })))
    .filter(({ words }) => words.length >= MIN_SCATTERED_WORDS)
    .sort((a, b) => b.words.length - a.words.length);

  return (typed: string, { text, isMessage }: Query): GuideEntry[] => {
    const message = typed.slice(0, MAX_LENGTH).replace(SCALA_3_PREAMBLE, '');
    const first = find(message)[0] ?? find(text)[0];
    if (first) return errors.filter(({ slug }) => slug === first.slug);
    if (!isMessage) return [];
    // Another version of the compiler may add words to a message.
    const within = wordsOf(text);
    const nearest = skeletons.find(({ words }) => isInOrder(words, within));
    return nearest ? [nearest.error] : [];
  };
}

function isInOrder(wanted: string[], within: string[]): boolean {
  return within.reduce((found, word) => (word === wanted[found] ? found + 1 : found), 0) === wanted.length;
}
