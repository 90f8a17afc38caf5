import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lettersOf } from '../../../scripts/ingest/shared/fingerprint.ts';
import { plainText } from '../../../src/core/blocks.ts';
import { readFiles } from '../../support/exports.ts';
import { FORMATS, PLAIN_PARTS } from '../../support/formats.ts';
import { inPartAndInFull } from '../../support/suites.ts';

const MARKS = [
  '(',
  ')',
  '{',
  '}',
  '[',
  ']',
  '"',
  "'",
  '`',
  '_',
  '*',
  '#',
  '>',
  '-',
  '|',
  '\\',
  '<',
  '&',
  '=>',
  '1.',
  ':',
  '?',
  '\t',
  '\u00A0',
  '😀',
];
const piece = fc.oneof(
  fc.constantFrom(...MARKS),
  fc.constantFrom('Why', 'val', 'scala>', 'café', 'списки', 'the list'),
);
const line = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(' '));
/** Each line that has anything ends in a word of its own, by which it can be found again. */
const wordOf = (at) => `line${String.fromCharCode(97 + at)}end`;
const lines = fc
  .array(line, { minLength: 1, maxLength: 20 })
  .map((all) => all.map((text, at) => text && `${text} ${wordOf(at)}.`));

const lettersIn = (threads) =>
  lettersOf(
    threads.map(({ title, posts }) => title + posts.map(({ body }) => plainText(body)).join('')).join(''),
  );

function expectWholeOrRefused({ threads, warnings }, name, written) {
  for (const warning of warnings) expect(warning).toMatch(new RegExp(`^${name}:(?!.*scala-answers failed)`));
  if (warnings.length > 0) return;
  const letters = lettersIn(threads);
  expect(threads).not.toEqual([]);
  for (const text of written) expect(letters).toContain(lettersOf(text));
}

inPartAndInFull((extent) => {
  const seeded = { seed: 7, numRuns: extent(8, 40) };

  test('any lines are read whole, or refused with the name of their file', () =>
    fc.assert(
      fc.asyncProperty(lines, fc.constantFrom('\n', '\r\n', '\r'), async (written, ending) =>
        expectWholeOrRefused(await readFiles({ 'a.txt': written.join(ending) }), 'a.txt', written),
      ),
      { seed: 7, numRuns: extent(40, 300) },
    ));

  test.each(Object.keys(FORMATS))('any lines in a post of the %s format are kept, or refused', (format) =>
    fc.assert(
      fc.asyncProperty(lines, fc.constantFrom('prose', 'code', 'answer'), async (written, part) => {
        const files = FORMATS[format]({ ...PLAIN_PARTS, [part]: `Look here.\n${written.join('\n')}` });
        expectWholeOrRefused(await readFiles(files), Object.keys(files)[0], written);
      }),
      seeded,
    ),
  );

  test.each(Object.keys(FORMATS))(
    'a file of the %s format with any bytes put in, or cut anywhere, is read or refused',
    (format) => {
      const [[name, text]] = Object.entries(FORMATS[format](PLAIN_PARTS));
      const whole = Buffer.from(text);
      return fc.assert(
        fc.asyncProperty(fc.nat(whole.length), fc.uint8Array(), fc.boolean(), async (at, bytes, isCut) => {
          const content = Buffer.concat([
            whole.subarray(0, at),
            ...(isCut ? [] : [bytes, whole.subarray(at)]),
          ]);
          expectWholeOrRefused(await readFiles({ [name]: content }), name, []);
        }),
        seeded,
      );
    },
  );
});
