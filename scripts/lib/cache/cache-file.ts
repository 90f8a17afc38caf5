// One file holds all the results of one kind: thousands of small ones would cost more than they save.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';

export type Entries = Map<string, Buffer>;

const FILE_VERSION = 1;

const headOf = (stamp: string, body: Buffer) => Buffer.from(`${FILE_VERSION} ${stamp} ${crc32(body)}\n`);

/** A file that is missing, damaged or made by other code holds nothing. */
export function readEntries(file: string, stamp: string): Entries {
  try {
    const bytes = readFileSync(file);
    const bodyAt = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(bodyAt);
    return headOf(stamp, body).equals(bytes.subarray(0, bodyAt)) ? deserialize(body) : new Map();
  } catch {
    return new Map();
  }
}

/** The file is swapped in whole, so a run beside this one reads the old or the new. */
export function writeEntries(file: string, stamp: string, entries: Entries): void {
  const draft = `${file}.${process.pid}.draft`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(join(dirname(file), '.gitignore'), '*\n');
    try {
      const body = serialize(entries);
      writeFileSync(draft, headOf(stamp, body));
      writeFileSync(draft, body, { flag: 'a' });
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A full or read-only disk only makes the next run slower.
  }
}
