// Guides carry the site's synonyms: their names pick a guide, and lead from everyday words to Scala's.
import { lexemes } from '../lexemes.ts';
import type { GuideEntry } from '../records.ts';
import { conceptKey, stem, type Term, termsOf } from '../terms.ts';
import { FRAMING_WORDS, KEYWORDS, STOP_WORDS } from '../word-lists.ts';
import { skeletonOf } from './message.ts';
import type { Clause, Query } from './parse.ts';

interface Name {
  guide: GuideEntry;
  tokens: string[];
  isTitle: boolean;
  /** For an error: what its wording has in common with any student's copy. */
  skeleton: string[];
}

const CONCEPT_WEIGHT = 0.6;
/** What "map" earns for a query that said "dictionary". */
const SYNONYM_SHARE = 0.7;
const MAX_CONCEPTS = 4;

export class GuideNames {
  readonly #names: Name[];

  constructor(guides: GuideEntry[]) {
    this.#names = guides.flatMap((guide) =>
      [guide.title, ...guide.names, guide.slug].map((name, at) => ({
        guide,
        tokens: tokensOf(name),
        isTitle: at === 0,
        skeleton: guide.kind === 'error' ? skeletonOf(name) : [],
      })),
    );
  }

  /** The guides that the whole query names, best first. */
  namedBy(query: string): GuideEntry[] {
    const wanted = tokensOf(query).join('');
    const skeleton = skeletonOf(query);
    const exact = this.#names.filter(({ tokens }) => wanted && tokens.join('') === wanted);
    // One ordinary word, such as "mismatch", is no message; the name of an exception is.
    const isTelling = ([first = '', second]: string[]) =>
      second !== undefined || /.(except|error)$/.test(first);
    const quoted = this.#names.filter(
      (name) => isTelling(name.skeleton) && isInOrder(name.skeleton, skeleton),
    );
    const best = [
      ...exact.sort((a, b) => Number(b.isTitle) - Number(a.isTitle)),
      ...quoted.sort((a, b) => b.skeleton.length - a.skeleton.length).slice(0, 1),
    ];
    return [...new Set(best.map(({ guide }) => guide))];
  }

  /** Adds, for each name within the query, the concept's threads and the words of the guide's title. */
  widen(query: Query): void {
    const spaced = ` ${tokensOf(query.text).join(' ')} `;
    const found = this.#names.filter(
      ({ tokens }) => tokens.length && spaced.includes(` ${tokens.join(' ')} `),
    );
    const concepts = new Set<string>();
    for (const { guide, tokens } of found.sort((a, b) => b.tokens.length - a.tokens.length)) {
      if (guide.kind === 'concept' && concepts.size < MAX_CONCEPTS) concepts.add(guide.slug);
      const clause = tokens.length === 1 && query.clauses.find(({ term }) => term.key === tokens[0]);
      const [head] = termsOf(guide.title).filter(({ kind }) => kind === 'word' || kind === 'operator');
      if (clause && head && tokensOf(guide.title).length === 1 && !clause.keys.has(head.key)) {
        clause.keys.set(head.key, SYNONYM_SHARE);
      }
    }
    query.clauses.push(...[...concepts].map(conceptClause));
  }
}

function conceptClause(slug: string): Clause {
  const term: Term = { kind: 'dotted', key: conceptKey(slug), start: 0, end: 0 };
  return { term, text: '', weight: CONCEPT_WEIGHT, keys: new Map([[term.key, 1]]) };
}

/** A name's stems and marks, without the words that frame a question. */
function tokensOf(text: string): string[] {
  const all = lexemes(text).filter(({ text }) => !/^[.,\n]$/.test(text));
  const isFrame = (word: string) => STOP_WORDS.has(word) || FRAMING_WORDS.has(word) || word === '?';
  const subject = all.filter(({ text }) => !isFrame(text.toLowerCase()));
  const kept = subject.length ? subject : all.filter(({ text }) => KEYWORDS.has(text) || text === '?');
  return kept.map(({ kind, text }) => (kind === 'word' ? stem(text) : text));
}

function isInOrder(wanted: string[], within: string[]): boolean {
  return within.reduce((found, token) => (token === wanted[found] ? found + 1 : found), 0) === wanted.length;
}
