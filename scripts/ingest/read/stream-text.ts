import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { NON_BREAKING_SPACES } from '../../lib/files/clean-text.ts';
import { encodingOf } from '../../lib/files/decode.ts';
import { sizeOfFile, unreadable } from '../../lib/files/read-bytes.ts';

const CHUNK_BYTES = 64 * 1024;
/** Room for a licence notice before an export's first element. */
const HEAD_LENGTH = 8192;

/** Tabs stay, because they part the cells of a table. The last is the end-of-file mark of DOS. */
const LEFT_OUT = /(?<! ) +(?=\n)|[\uFEFF\x1A]/g; // eslint-disable-line no-control-regex
const SPACE_OR_RETURN = /[ \r]/;

/** A file of any size, piece by piece, with its encoding, line endings and spaces made uniform. */
export async function* streamText(path: string): AsyncGenerator<string> {
  let held = '';
  for await (const chunk of decodeChunks(readChunks(path))) {
    const text = held + chunk.replace(NON_BREAKING_SPACES, ' ');
    // What a space or a return at the end comes to depends on what follows it.
    let end = text.length;
    while (end > 0 && text.length - end < CHUNK_BYTES && SPACE_OR_RETURN.test(text[end - 1]!)) end--;
    held = text.slice(end);
    if (end > 0) yield tidy(text.slice(0, end));
  }
  if (held.includes('\r')) yield tidy(held).replaceAll(' ', '');
}

function tidy(written: string): string {
  const text = written.replace(/\r\n?/g, '\n');
  // Searching for each is far quicker than the pattern, and most files have none.
  return [' \n', '\uFEFF', '\x1A'].some((mark) => text.includes(mark)) ? text.replace(LEFT_OUT, '') : text;
}

export async function readHead(path: string): Promise<string> {
  // A copy, because a slice would keep its whole chunk alive.
  for await (const text of streamText(path))
    if (text.trim()) return structuredClone(text.trimStart().slice(0, HEAD_LENGTH));
  return '';
}

async function* readChunks(path: string): AsyncGenerator<Buffer> {
  if (sizeOfFile(path) === 0) return;
  try {
    yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** ASCII says nothing of the encoding, so the choice waits for the first chunk beyond it, and the one after. */
async function* decodeChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let held: Buffer | undefined;
  for await (const chunk of chunks) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else if (held) {
      const sample = Buffer.concat([held, chunk]);
      decoder = new TextDecoder(encodingOf(sample));
      yield decoder.decode(sample, { stream: true });
    } else if (isAscii(chunk) && !chunk.includes(0)) yield chunk.toString('latin1');
    else held = chunk;
  }
  if (decoder) yield decoder.decode();
  else if (held) yield new TextDecoder(encodingOf(held)).decode(held);
}
