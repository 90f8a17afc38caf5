// The index has no word order, so a quoted phrase is checked against the text of each likely page.
import { findPhrase } from './matches.ts';
import type { SearchIndex } from './open-index.ts';
import { termsOf } from './terms.ts';

/** Pages read at a time. */
const BATCH = 10;
/** Pages read for each result asked for, which bounds the download for a phrase of common words. */
const READS_PER_RESULT = 6;

/** The first pages of `ids` that hold every phrase, and whether any page was left unread. */
export async function withPhrases(index: SearchIndex, ids: string[], phrases: string[], limit: number) {
  const terms = phrases
    .flatMap(termsOf)
    .filter(({ kind }) => kind !== 'stop' && kind !== 'part' && kind !== 'dotted');
  const required = await Promise.all(terms.map(({ key }) => index.hits(key)));
  const likely = ids.filter((id) => required.every((hits) => hits.has(id)));
  const holdsAll = async (id: string) => {
    const { title, sections } = await index.page(id);
    const texts = [title, ...sections.map(({ text }) => text)];
    return phrases.every((phrase) => texts.some((text) => findPhrase(text, phrase).length > 0));
  };

  const found: string[] = [];
  let read = 0;
  for (; read < Math.min(likely.length, limit * READS_PER_RESULT) && found.length < limit; read += BATCH) {
    const batch = likely.slice(read, read + BATCH);
    const verdicts = await Promise.all(batch.map(holdsAll));
    found.push(...batch.filter((_, at) => verdicts[at]));
  }
  return { ids: found, isPartial: read < likely.length };
}
