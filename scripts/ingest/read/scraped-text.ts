import { count } from '../../../src/core/wording.ts';
import { UserError } from '../../lib/errors.ts';
import { readText } from '../../lib/files/read-text.ts';
import { eachFile, type Reader } from './reader.ts';

/** The largest real page has 36,000 characters, and the longest real line 19,000. */
export const SCRAPE_LIMITS = { characters: 5_000_000, lines: 100_000, line: 100_000 };

export const scrapedText: Reader = {
  recognises: () => true,
  read: eachFile(({ name, path }, { restore }) => {
    const text = readText(path);
    assertWithinLimits(text, path);
    const threads = restore(name, text);
    if (threads.length === 0)
      throw new UserError(`${path}: holds no post. It may be cut short after its title.`);
    return threads;
  }),
};

function assertWithinLimits(text: string, path: string): void {
  const refuse = (amount: number, unit: string) =>
    new UserError(
      `${path}: has over ${count(amount, unit)}, the limit for text. Split it into several files.`,
    );
  if (text.length > SCRAPE_LIMITS.characters) throw refuse(SCRAPE_LIMITS.characters, 'character');
  const lines = text.trimEnd().split('\n');
  if (lines.length > SCRAPE_LIMITS.lines) throw refuse(SCRAPE_LIMITS.lines, 'line');
  const long = lines.findIndex(({ length }) => length > SCRAPE_LIMITS.line);
  if (long >= 0)
    throw new UserError(`${path}:${long + 1}: the line has over ${count(SCRAPE_LIMITS.line, 'character')}.`);
}
