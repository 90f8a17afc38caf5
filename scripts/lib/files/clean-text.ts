const BEYOND_PLAIN_ASCII = /[^\n -~]/;
export const NON_BREAKING_SPACES = /[\u00A0\u2007\u202F]/g;
/** What a terminal's output is coloured with. */
const COLOUR_CODES = /\x1B\[[\d;]{0,30}m/g; // eslint-disable-line no-control-regex
/** Controls, stray byte-order marks, and the overrides that make text read in another order than it is written. */
const UNSEEN = /[^\P{Cc}\n\t]|[\uFEFF\u202A-\u202E\u2066-\u2069]/gu;

/** One spelling for text that looks the same. Readers call it again on what escapes and entities hid from decoding. */
export const cleanText = (text: string) =>
  BEYOND_PLAIN_ASCII.test(text)
    ? text
        .replace(/\r\n?/g, '\n')
        .replace(NON_BREAKING_SPACES, ' ')
        .replace(COLOUR_CODES, '')
        .replace(UNSEEN, '')
        .toWellFormed()
        .normalize('NFC')
    : text;

/** For a title or a name. */
export const cleanLine = (text: string | undefined) =>
  cleanText(text ?? '')
    .replace(/\s+/g, ' ')
    .trim() || undefined;
