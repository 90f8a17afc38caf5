// Stated in docs/manual/files-and-limits.md.
import { UserError } from '../../lib/errors.ts';

/** Of a file that is read whole. Exports are streamed, and bounded by the row or the value. */
export const LARGEST_FILE = 100_000_000;

/** The largest real page has 36,000 characters, and the longest real line 19,000. */
export const SCRAPE_LIMITS = { characters: 5_000_000, lines: 100_000, line: 100_000 };

export const figure = (amount: number) => amount.toLocaleString('en');

export function assertScrapeWithinLimits(text: string, path: string): void {
  const refuse = (amount: number, unit: string) =>
    new UserError(
      `${path}: has over ${figure(amount)} ${unit}, the limit for text. Split it into several files.`,
    );
  if (text.length > SCRAPE_LIMITS.characters) throw refuse(SCRAPE_LIMITS.characters, 'characters');
  const lines = text.trimEnd().split('\n');
  if (lines.length > SCRAPE_LIMITS.lines) throw refuse(SCRAPE_LIMITS.lines, 'lines');
  const long = lines.findIndex(({ length }) => length > SCRAPE_LIMITS.line);
  if (long >= 0)
    throw new UserError(`${path}:${long + 1}: the line has over ${figure(SCRAPE_LIMITS.line)} characters.`);
}
