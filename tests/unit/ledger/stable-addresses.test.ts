import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { ingest } from '../../../scripts/ingest/index.ts';
import { decode } from '../../../scripts/lib/files/decode.ts';
import { inPackage } from '../../../scripts/lib/paths.ts';
import { plainText, toBlocks } from '../../../src/core/blocks.ts';
import { userFolder } from '../../support/cli.ts';
import { SEALED_THREAD, ZIP_THREAD } from '../../support/sources.ts';
import { inPartAndInFull } from '../../support/suites.ts';

const guides = loadGuides();
const starter = (name) => readFileSync(inPackage('starter', name), 'utf8');

const ACCENTED = `How do I sort words with accents? - scala

My café’s menu lists “crème brûlée” after “zeste”, which is naïve — how do I get the order of a dictionary?
val menu = List("zeste", "éclair", "crème").sorted

Voilà: a collator knows that é is a kind of e, and it costs 0 €.
menu.sortWith(collator.compare(_, "déjà") < 0)
`;
const TITLED = [ACCENTED, ZIP_THREAD, starter('collections.txt')];
const SOURCES = [...TITLED, starter('forum-first-match.txt'), starter('untitled-syntax.txt')];
const NEWCOMERS = [SEALED_THREAD, starter('forum-nested-case-classes.txt'), ZIP_THREAD];
const ANSWERS = [
  'Have a look at the documentation of the method first, since it covers this very case.',
  'Try this instead, which I find easier to read:\nList(1, 2, 3).zipAll(List("a", "b"), 0, "?")',
];

const WESTERN = new TextDecoder('windows-1252').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\uFEFF${text}`),
  decomposed: (text) => Buffer.from(text.normalize('NFD')),
  utf16le: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  unmarked16: (text) => Buffer.from(text, 'utf16le'),
  windows1252: (text) => Buffer.from([...text].map((letter) => WESTERN.indexOf(letter))),
};

/** What is at each address of a thread, an answer or a code block. No ledger helps. */
async function addressesOf(files) {
  using folder = userFolder(files);
  const { threads } = await ingest([folder.root], { guides, curation: false, warn: expect.fail });
  return Object.fromEntries(
    threads.flatMap(({ id, posts }) =>
      posts.flatMap(({ anchor, body }) => [
        [`${id}#${anchor}`, plainText(body)],
        ...toBlocks(body).flatMap((block) =>
          block.kind === 'code' ? [[`${id}#${block.anchor}`, block.text]] : [],
        ),
      ]),
    ),
  );
}

const published = await addressesOf(Object.fromEntries(SOURCES.map((text, at) => [`${at}.txt`, text])));

const saving = fc.record({
  name: fc.stringMatching(/^(?:[a-z]{1,5}\/)?[a-zA-Z][a-z ]{0,8}$/),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  title: fc.option(fc.constantFrom('Another way to put it', 'Why does _ + _ work here?', 'Übung 3')),
  answer: fc.option(fc.constantFrom(...ANSWERS)),
});

function changed(text, { title, answer }) {
  if (!TITLED.includes(text)) return text;
  const [heading, question, ...rest] = text.split('\n\n');
  return [title ? `${title} - scala` : heading, question, ...(answer ? [answer] : []), ...rest].join('\n\n');
}

inPartAndInFull((extent) => {
  test('no address changes when sources are renamed, reordered, re-encoded, added or retitled, or gain an answer above', async () => {
    expect(Object.keys(published).length).toBeGreaterThan(50);
    const savings = fc.array(saving, { minLength: 8, maxLength: 8 });
    const holds = async (ways, newcomers) => {
      const files = [...SOURCES, ...newcomers].map((text, at) => {
        const { name, encoding, lineEnd } = ways[at];
        return [`${name}${at}.txt`, ENCODINGS[encoding](changed(text, ways[at]).replaceAll('\n', lineEnd))];
      });
      expect(await addressesOf(Object.fromEntries(files))).toMatchObject(published);
    };
    await fc.assert(fc.asyncProperty(savings, fc.shuffledSubarray(NEWCOMERS), holds), {
      seed: 6,
      numRuns: extent(3, 15),
    });
  });
});

test('no address changes when the threads within a file are reordered', async () => {
  const [main, related] = TITLED[2].split('\n\nRelated\n\n');
  const threads = related.trim().match(/.+\n\n(?:.+\n?)+/g);
  expect(threads).toHaveLength(5);
  const page = (order) => ({ 'a.txt': [main, 'Related', ...order.map((text) => text.trim())].join('\n\n') });
  const expected = await addressesOf(page(threads));
  const holds = async (order) => void expect(await addressesOf(page(order))).toEqual(expected);
  await fc.assert(fc.asyncProperty(fc.shuffledSubarray(threads, { minLength: 5 }), holds), {
    seed: 6,
    numRuns: 8,
  });
});

test.each([
  ['accents', 'café', [0xe9, 0x20, 0xe8, 0x20, 0xff]],
  ['Cyrillic', 'список', [0xc0]],
  ['nothing but ASCII', 'plain', [0xff, 0xfe, 0x81]],
])('undecodable bytes in UTF-8 with %s do not make it another encoding', (_, text, bytes) => {
  const damaged = Buffer.concat([Buffer.from(`${text} `), Buffer.from(bytes)]);
  expect(decode(damaged)).toBe(damaged.toString('utf8'));
});

test('Windows-1252 is recognised though a few of its bytes happen to be valid UTF-8', () => {
  const text = '„Gruß“ für später';
  expect(decode(ENCODINGS.windows1252(text))).toBe(text);
});
