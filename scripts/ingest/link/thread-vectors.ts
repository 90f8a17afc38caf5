import { plainText } from '../../../src/core/blocks.ts';
import type { Thread } from '../../../src/core/model.ts';
import { FRAMING_WORDS, LIGHT_WORDS, STOP_WORDS } from '../../../src/core/search/word-lists.ts';
import { heaviest, Tally } from './tally.ts';

/** A text's most telling terms, heaviest first, with weights of unit length. */
export interface Vector<Term = number> {
  terms: Term[];
  weights: number[];
}

/** TF-IDF vectors of whole threads, of their questions and of their titles, each in the order of the threads. */
export interface ThreadVectors extends Record<'wholes' | 'questions' | 'titles', Vector[]> {
  /** Every term is a number below this. */
  size: number;
}

/** What a thread is about shows in its title and concepts more than in any one answer. */
const WEIGHT = { title: 3, concept: 6, question: 1.5, answer: 0.7 };
/** Past this many, a thread's terms are common words that only add cost. */
const TERMS_KEPT = 48;
const TERM = /\p{L}[\p{L}\d]{2,40}|[!#%&*+/:<=>?@^|~-]{2,5}/gu;
/** On a small site, `how` is rare enough to pass for a subject. */
const EMPTY_WORDS = new Set([...STOP_WORDS, ...FRAMING_WORDS, ...LIGHT_WORDS]);

export function threadVectors(threads: Thread[]): ThreadVectors {
  // Empty words come first, so that one look-up both numbers a word and tells whether it counts.
  const numbers = new Map(Array.from(EMPTY_WORDS, (word, number) => [word, number]));
  const tally = new Tally();
  const add = (terms: string[], weight: number) => {
    for (const term of terms) {
      let number = numbers.get(term);
      if (number === undefined) numbers.set(term, (number = numbers.size));
      if (number >= EMPTY_WORDS.size) tally.add(number, weight);
    }
  };

  const [wholes, questions, titles]: [Vector[], Vector[], Vector[]] = [[], [], []];
  for (const { title, concepts, posts } of threads) {
    tally.clear();
    add(termsOf(title), WEIGHT.title);
    titles.push(tally.read());
    concepts.forEach((slug, rank) => add([`concept:${slug}`], WEIGHT.concept / (rank + 1)));
    add(termsOf(plainText(posts[0]?.body ?? [])), WEIGHT.question);
    questions.push(tally.read());
    for (const { body } of posts.slice(1)) add(termsOf(plainText(body)), WEIGHT.answer);
    wholes.push(tally.read());
  }
  const { size } = numbers;
  return {
    size,
    wholes: weigh(wholes, size),
    questions: weigh(questions, size),
    titles: weigh(titles, size),
  };
}

/** Turns counts into weights. */
function weigh(counted: Vector[], size: number): Vector[] {
  const documentFrequency = new Uint32Array(size);
  for (const { terms } of counted) for (const term of terms) documentFrequency[term]!++;

  return counted.map(({ terms, weights: counts }) => {
    const weights = terms.map(
      (term, at) => Math.log(1 + counts[at]!) * Math.log((counted.length + 1) / documentFrequency[term]!),
    );
    const shared = terms.map((_, at) => at).filter((at) => documentFrequency[terms[at]!]! > 1);
    const kept = heaviest(shared, weights, TERMS_KEPT);
    const length = Math.hypot(...kept.map((at) => weights[at]!));
    return { terms: kept.map((at) => terms[at]!), weights: kept.map((at) => weights[at]! / length) };
  });
}

const termsOf = (text: string): string[] => text.toLowerCase().match(TERM) ?? [];
