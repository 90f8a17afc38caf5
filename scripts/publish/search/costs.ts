import type { Costs } from '../../../src/core/search/records.ts';

/** Of the 300 kB that a first query may download, the rest goes on the page, scripts, results and word lists. */
const BYTES_FOR_INDEX = 145_000;
/** A very large site still looks up a few terms. */
const MIN_ALLOWANCE = 50_000;

/** What looking up a term costs, from how many pages have each term and from the sizes of Pagefind's files. */
export function costsOf(pageCounts: Map<string, number>, chunkSizes: number[], metaSize: number): Costs {
  const sum = (numbers: Iterable<number>) => [...numbers].reduce((total, number) => total + number, 0);
  const total = sum(chunkSizes);
  const allowance = Math.max(MIN_ALLOWANCE, BYTES_FOR_INDEX - metaSize);
  // Here even the whole index is no great download.
  if (total <= 2 * allowance) return { allowance, usual: 0, common: [] };

  const usual = Math.round(total / chunkSizes.length);
  const bytesPerPage = total / sum(pageCounts.values());
  const common = [...pageCounts]
    .map(([key, pages]): [string, number] => [key, Math.round(pages * bytesPerPage)])
    .filter(([, bytes]) => bytes > usual);
  return { allowance, usual, common };
}
