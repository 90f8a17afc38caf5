import { UserError } from '../../lib/errors.ts';
import { assertScrapeWithinLimits } from './limits.ts';
import { readText } from '../../lib/files/read-text.ts';
import { eachFile, type Reader } from './reader.ts';

export const scrapedText: Reader = {
  recognises: () => true,
  read: eachFile(({ name, path }, { restore }) => {
    const text = readText(path);
    assertScrapeWithinLimits(text, path);
    const threads = restore(name, text);
    if (threads.length === 0)
      throw new UserError(`${path}: holds no post. It may be cut short after its title.`);
    return threads;
  }),
};
