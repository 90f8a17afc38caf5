// What a page and a terminal both say of results.
import type { SearchResult } from './result.ts';
import type { SearchAnswer } from './search.ts';

const MAX_CONCEPTS_SHOWN = 3;

/** `7 results for foldLeft (spelling corrected)`, in pieces. */
export function summaryOf<Stressed>(
  { total, isPartial, corrected }: SearchAnswer,
  stress: (text: string) => Stressed,
): (string | Stressed)[] {
  const amount = total === 0 ? 'No' : `${total.toLocaleString('en')}${isPartial ? ' or more' : ''}`;
  const results = `${amount} ${amount === '1' ? 'result' : 'results'}`;
  if (!corrected) return [total === 0 && isPartial ? `${results} so far` : results];
  return [`${results} for `, stress(corrected), ' (spelling corrected)'];
}

/** `In answer 2 · Folds · Lists` */
export function factsOf({ label, concepts }: SearchResult): string {
  const place = label ? [`In ${label.toLowerCase()}`] : [];
  return [...place, ...concepts.slice(0, MAX_CONCEPTS_SHOWN)].join(' · ');
}
