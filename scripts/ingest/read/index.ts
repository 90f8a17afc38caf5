import { extname } from 'node:path';
import type { ThreadCopy } from '../../../src/core/model.ts';
import { assertText, warnOfCodePage } from '../../lib/files/assert-text.ts';
import type { SourceFile } from './find-files.ts';
import { markdownThread } from './markdown/index.ts';
import { json } from './json/index.ts';
import { type Candidate, orWarn, type ReadContext, type Reader } from './reader.ts';
import { scrapedText } from './scraped-text.ts';
import { dataExplorerCsv } from './stack-exchange/csv/index.ts';
import { stackExchangeDump } from './stack-exchange/dump/index.ts';
import { readHead } from './stream-text.ts';
import { unsupported } from './unsupported.ts';

/** The first that recognises a file reads it. */
const READERS: Reader[] = [
  stackExchangeDump,
  json,
  dataExplorerCsv,
  markdownThread,
  unsupported,
  scrapedText, // takes whatever is left
];

/** The threads of each file that holds any. */
export async function readSources(files: SourceFile[], context: ReadContext): Promise<ThreadCopy[][]> {
  const filesOf = new Map(READERS.map((reader) => [reader, [] as Candidate[]]));
  for (const file of files)
    await orWarn(file.path, context.warn, async () => {
      assertText(file.path);
      warnOfCodePage(file.path, context.warn);
      const head = await readHead(file.path);
      const candidate = { ...file, head, extension: extname(file.name).toLowerCase() };
      filesOf.get(READERS.find((reader) => reader.recognises(candidate)) ?? scrapedText)?.push(candidate);
    });
  const copies: ThreadCopy[][][] = [];
  for (const reader of READERS) copies.push(await reader.read(filesOf.get(reader) ?? [], context));
  return copies.flat().filter(({ length }) => length > 0);
}
