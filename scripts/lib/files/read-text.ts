import { count } from '../../../src/core/wording.ts';
import { UserError } from '../errors.ts';
import { assertText, notText } from './assert-text.ts';
import { cleanText } from './clean-text.ts';
import { decode } from './decode.ts';
import { readBytes, sizeOfFile } from './read-bytes.ts';

/** Of a file that is read whole. Exports are streamed, and bounded by the row or the value. */
const LARGEST_FILE = 100_000_000;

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
    throw new UserError(`${path}: has over ${count(LARGEST_FILE, 'byte')}, the limit for such a file.`);
  const text = decode(readBytes(path, LARGEST_FILE));
  if (text.includes('\0')) throw notText(path);
  return cleanText(text).replace(TRAILING_SPACE, '');
}
