import { UserError } from '../errors.ts';
import { assertText, notText } from './assert-text.ts';
import { cleanText } from './clean-text.ts';
import { decode } from './decode.ts';
import { figure, LARGEST_FILE } from '../../ingest/read/limits.ts';
import { readBytes, sizeOfFile } from './read-bytes.ts';

/** The look-behind keeps a long run of spaces from being tried at each of its places. */
const TRAILING_SPACE = /(?<![ \t])[ \t]+(?=\n|$)/g;

/** A file's text, the same however it was saved. Every line keeps its number. */
export function readText(path: string): string {
  const text = readTextOrNothing(path);
  if (!text.trim()) throw new UserError(`${path}: the file is empty.`);
  return text;
}

/** For files that may rightly be empty. */
export function readTextOrNothing(path: string): string {
  assertText(path);
  if (sizeOfFile(path) > LARGEST_FILE)
    throw new UserError(`${path}: has over ${figure(LARGEST_FILE)} bytes, the limit for such a file.`);
  const text = decode(readBytes(path, LARGEST_FILE));
  if (text.includes('\0')) throw notText(path);
  return cleanText(text).replace(TRAILING_SPACE, '');
}
