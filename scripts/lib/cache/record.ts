// A namespace of one value, which is replaced whole.
import { deserialize, serialize } from 'node:v8';
import { codeDigest } from './code-digest.ts';
import { readEntries, writeEntries } from './cache-file.ts';

export function readRecord<Value>(file: string): Value | undefined {
  const bytes = readEntries(file, codeDigest()).get('');
  return bytes && deserialize(bytes);
}

export const writeRecord = (file: string, value: unknown) =>
  writeEntries(file, codeDigest(), new Map([['', serialize(value)]]));
