// The index has no word order, so a quoted phrase is checked against the text of each likely page.
import type { Candidate } from './candidates.ts';
import { findPhrase } from './matches.ts';
import type { SearchIndex } from './open-index.ts';
import type { Query } from './query/parse.ts';
import { type Term, termsOf } from './terms.ts';

/** Pages read at a time. */
const BATCH = 5;
/** Characters read for each result asked for. A small site has the downloads to spare for all its pages. */
const TEXT_PER_RESULT = { largeSite: 8000, smallSite: 150_000 };

/** The first pages that hold every phrase, and whether any page was left unread. */
export async function withPhrases(
  index: SearchIndex,
  pages: Candidate[],
  { phrases, clauses }: Query,
  limit: number,
) {
  if (phrases.length === 0) return { found: pages, isPartial: false };
  // Other kinds of term depend on case or spacing, which a phrase does not.
  const isRequired = ({ kind, key }: Term) =>
    (kind === 'word' || kind === 'operator') && clauses.some(({ keys }) => keys.has(key));
  const terms = phrases.flatMap(termsOf).filter(isRequired);
  const required = await Promise.all(terms.map(({ key }) => index.hits(key)));
  const likely = pages.filter(({ id }) => required.every((hits) => hits.has(id)));
  let unspent = limit * TEXT_PER_RESULT[index.header.costs.usual ? 'largeSite' : 'smallSite'];
  const holdsAll = async ({ id }: Candidate) => {
    const { title, sections } = await index.page(id);
    const passages = [{ text: title }, ...sections];
    for (const { text } of passages) unspent -= text.length;
    return phrases.every((phrase) => passages.some((passage) => findPhrase(passage, phrase).length > 0));
  };

  const found: Candidate[] = [];
  let read = 0;
  for (; read < likely.length && unspent > 0 && found.length < limit; read += BATCH) {
    const batch = likely.slice(read, read + BATCH);
    const verdicts = await Promise.all(batch.map(holdsAll));
    found.push(...batch.filter((_, at) => verdicts[at]));
  }
  return { found, isPartial: read < likely.length };
}
