import { UserError, type Warn } from '../errors.ts';
import { decode, encodingOf } from './decode.ts';
import { readBytes } from './read-bytes.ts';

const SAMPLED_BYTES = 4096;
const SAVE_AS_TEXT = 'Save its text as a .txt file';

/* eslint-disable no-control-regex -- these are the bytes with which each kind of file starts. */
const SIGNATURES: [start: RegExp, kind: string, advice: string][] = [
  [/^%PDF-\d/, 'a PDF', SAVE_AS_TEXT],
  [/^\{\\rtf/, 'a rich-text document', SAVE_AS_TEXT],
  [
    /^PK\x03\x04.{26}(?:\[Content_Types\]|_rels\/|docProps\/|word\/|xl\/|mimetype)|^\xD0\xCF\x11\xE0/s,
    'an office document',
    `${SAVE_AS_TEXT}, or a sheet as .csv`,
  ],
  [
    /^(?:PK\x03\x04|PK\x05\x06|7z\xBC\xAF|Rar!\x1A|\x1F\x8B|BZh\d1AY|\xFD7zXZ|\x28\xB5\x2F\xFD|.{257}ustar[\0 ][0 ])/s,
    'an archive',
    'Unpack it first',
  ],
  [
    /^(?:\x89PNG|\xFF\xD8\xFF|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*)/s,
    'an image',
    'Move it out of the sources',
  ],
  [/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF)/, 'UTF-32 text', 'Save it as UTF-8'],
];
/** Not escapes, bells, backspaces and form feeds, which pasted terminal output holds. */
const NEVER_IN_TEXT = /[\x01-\x06\x0E-\x19\x1C-\x1F]/g;
/* eslint-enable no-control-regex */
const MOST_CONTROLS = 0.02;

export const notText = (path: string) =>
  new UserError(`${path}: not a text file, or a damaged one. Save it as UTF-8 text, or move it away.`);

/** Refuses what is not a file of text, by its first bytes and whatever its name. */
export function assertText(path: string): void {
  const start = readBytes(path, SAMPLED_BYTES);
  const raw = start.toString('latin1');
  const [, kind, advice] = SIGNATURES.find(([signature]) => signature.test(raw)) ?? [];
  if (kind) throw new UserError(`${path}: ${kind}, which is not read. ${advice}.`);
  const text = decode(start);
  const controls = text.match(NEVER_IN_TEXT)?.length ?? 0;
  if (text.includes('\0') || controls > 2 + text.length * MOST_CONTROLS) throw notText(path);
}

/** No Western word has four accented letters in a row, but that is how Cyrillic, Greek or Chinese decodes. */
const OTHER_CODE_PAGE = /([\xB0-\xFE])(?!\1)[\xB0-\xFE]{3}/;
const SEARCHED_BYTES = 256 * 1024;

export function warnOfCodePage(path: string, warn: Warn): void {
  const start = readBytes(path, SEARCHED_BYTES);
  if (encodingOf(start) === 'windows-1252' && OTHER_CODE_PAGE.test(start.toString('latin1')))
    warn(`${path}: read as Windows-1252, but it seems to be in another code page. Save it as UTF-8.`);
}
