// How much each term says about a page (BM25F). Pagefind then saturates the weight and allows for rarity.
import type { PageRecord, Section } from '../../../src/core/search/records.ts';
import { conceptKey, kindKey, type Term, termsOf } from '../../../src/core/search/terms.ts';
import { KEYWORDS } from '../../../src/core/search/word-lists.ts';

/** What one occurrence counts for. People search for their problem, which the title and question state. */
const FIELD = { title: 3, name: 2, opening: 1.2, rest: 0.5 };
/** The `left` of `foldLeft` is weaker evidence than the word itself. */
const PART_SHARE = 0.5;
/** A name repeats in code whether or not it matters. */
const CODE_SHARE = 0.7;
/** Fixed lengths, in characters, so that a page's weights do not depend on the other pages. */
const USUAL_LENGTH = { opening: 900, rest: 2000 };
/** BM25's `b`: how far length discounts a count. */
const LENGTH_EFFECT = 0.6;
/** A page's first concept, second concept, and any other. */
const CONCEPT_WEIGHTS = [4, 2.5, 1.5];

/** Also gives the page's words as they are spelt. */
export function weighTerms(page: PageRecord, names: string[]) {
  const weights = new Map<string, number>();
  const words = new Set<string>();

  const addSection = ({ text, code }: Section, weight: number) => {
    let block = 0;
    for (const term of termsOf(text)) {
      while ((code[block]?.end ?? Infinity) <= term.start) block++;
      const inCode = (code[block]?.start ?? Infinity) <= term.start;
      if (term.kind === 'word' || term.kind === 'part') words.add(text.slice(term.start, term.end));
      const share = shareOf(term, inCode);
      if (share) weights.set(term.key, (weights.get(term.key) ?? 0) + weight * share);
    }
  };
  const addField = (sections: Section[], field: keyof typeof USUAL_LENGTH) => {
    const length = sections.reduce((sum, { text }) => sum + text.length, 0);
    const discount = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / USUAL_LENGTH[field];
    for (const section of sections) addSection(section, FIELD[field] / discount);
  };

  addSection({ text: page.title, code: [] }, FIELD.title);
  addSection({ text: names.join('\n'), code: [] }, FIELD.name);
  addField(page.sections.slice(0, 1), 'opening');
  addField(page.sections.slice(1), 'rest');
  page.concepts.forEach((slug, at) => weights.set(conceptKey(slug), CONCEPT_WEIGHTS[Math.min(at, 2)] ?? 1));
  weights.set(kindKey(page.kind), 1);
  return { weights, words };
}

function shareOf({ kind, key }: Term, inCode: boolean): number {
  if (kind === 'stop') return inCode && KEYWORDS.has(key.slice(1)) ? CODE_SHARE : 0;
  return (kind === 'part' ? PART_SHARE : 1) * (inCode ? CODE_SHARE : 1);
}
