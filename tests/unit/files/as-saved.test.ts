import { describe, expect, test } from 'vitest';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { readCorrections } from '../../../scripts/ingest/curate/read-corrections.ts';
import { ingest } from '../../../scripts/ingest/index.ts';
import { readText } from '../../../scripts/lib/files/read-text.ts';
import { streamText } from '../../../scripts/ingest/read/stream-text.ts';
import { parseLedger, printLedger, readLedgerText } from '../../../scripts/course/ledger/ledger-file.ts';
import { parseConfig } from '../../../scripts/course/config/parse-config.ts';
import { parseList } from '../../../scripts/course/lists/parse-list.ts';
import { userFolder } from '../../support/cli.ts';
import { FORMATS, PLAIN_PARTS } from '../../support/formats.ts';

const guides = loadGuides();
const WINDOWS_1252 = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVINGS = Object.entries({
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'two byte-order marks': (text) => `\uFEFF\uFEFF${text}`,
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from([...text].map((character) => WINDOWS_1252.indexOf(character))),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'non-breaking spaces': (text) => text.replaceAll(' ', '\u00A0'),
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'a non-breaking space at the end of every line': (text) => text.replaceAll('\n', '\u00A0\r\n'),
  'blank lines at both ends': (text) => `\n \n${text}\n\n`,
  'no last line break': (text) => text.trimEnd(),
  'the end-of-file mark of DOS': (text) => `${text}\x1A`,
});

async function threadsIn(files) {
  using folder = userFolder(files);
  const { threads } = await ingest([folder.root], { guides, curation: false, warn: expect.fail });
  return threads;
}
const apartFromOrigins = (threads) => threads.map((thread) => ({ ...thread, origins: undefined }));
const changed = (files, change) => Object.fromEntries(Object.entries(files).map(change));

describe.each(Object.keys(FORMATS))('a source in the %s format', (format) => {
  const files = FORMATS[format](PLAIN_PARTS);
  let clean;
  const expectSame = async (others) =>
    expect(apartFromOrigins(await threadsIn(others))).toEqual(
      apartFromOrigins(await (clean ??= threadsIn(files))),
    );

  test.each(SAVINGS)('gives the same threads with %s', (_, save) =>
    expectSame(changed(files, ([name, text]) => [name, save(text)])),
  );

  test('gives the same threads under an upper-case name, in nested folders with spaces', () =>
    expectSame(changed(files, ([name, text]) => [`Week 1/old copies/${name.toUpperCase()}`, text])));
});

describe.each([
  [
    'the config',
    'title: Café questions\nsources:\n  - my notes\n',
    (path) => ({ ...parseConfig(readText(path)), placeOf: undefined }),
  ],
  [
    'a correction',
    'version: 1\nthread: k3f9x2ab\ntitle: A café’s folds\n',
    (_, root) => readCorrections([root]).map(({ title }) => title),
  ],
  [
    'a reading list',
    '---\ntitle: Café week\n---\n\nRead these\nin order.\n\n1. /concepts/folds/\n',
    (path) =>
      JSON.stringify(parseList(readText(path), 'a.md'), (key, value) =>
        /^(?:position|line)$/.test(key) ? undefined : value,
      ),
  ],
  [
    'the ledger',
    printLedger(new Map([['/lists/week-1/', {}]])),
    (path) => parseLedger(readLedgerText(path), path),
  ],
])('%s', (_, text, parse) => {
  function read(content) {
    using folder = userFolder({ 'file.yaml': content });
    return parse(folder.path('file.yaml'), folder.root);
  }
  test.each(SAVINGS)('reads the same with %s', (_, save) => expect(read(save(text))).toEqual(read(text)));
});

test('a decomposed file name is published composed', async () => {
  const [text] = Object.values(FORMATS.scrape(PLAIN_PARTS));
  const [{ origins }] = await threadsIn({ 'e\u0301te\u0301/cafe\u0301.txt': text });
  expect(origins[0].file).toBe('\u00E9t\u00E9/caf\u00E9.txt');
});

test.each([1, 2, 3])(
  'spaces and a line ending that straddle two chunks by %i are tidied as one',
  async (overhang) => {
    const line = 'a'.repeat(64 * 1024 - overhang);
    using folder = userFolder({ 'a.txt': `${line}  \r\nb  c` });
    expect((await Array.fromAsync(streamText(folder.path('a.txt')))).join('')).toBe(`${line}\nb  c`);
  },
);

test('the colours of pasted terminal output are dropped', () => {
  using folder = userFolder({ 'a.txt': '[\x1B[1;31merror\x1B[0m] type mismatch' });
  expect(readText(folder.path('a.txt'))).toBe('[error] type mismatch');
});
