import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { ingest } from '../../../scripts/ingest/index.ts';
import { SCRAPE_LIMITS } from '../../../scripts/ingest/read/scraped-text.ts';
import { assembleThreads } from '../../../scripts/ingest/restore/assemble.ts';
import { inferLayout } from '../../../scripts/ingest/restore/structure/index.ts';
import { userFolder } from '../../support/cli.ts';
import { readFiles } from '../../support/exports.ts';
import { FORMATS, PLAIN_PARTS } from '../../support/formats.ts';
import { ZIP_THREAD } from '../../support/sources.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const zipOf = (name) => zipSync({ [name]: strToU8('text') });
const cutShort = (format) =>
  Object.entries(FORMATS[format](PLAIN_PARTS)).map(([name, text]) => [
    name,
    text.slice(0, text.indexOf('naïve')),
  ])[0];

test.each([
  ['a.txt', '', 'the file is empty'],
  ['a.json', '\uFEFF \r\n\u00A0', 'the file is empty'],
  ['a.txt', '%PDF-1.7\n1 0 obj', 'a PDF, which is not read. Save its text'],
  ['a.zip', zipOf('Posts.xml'), 'an archive, which is not read. Unpack it'],
  ['a.7z', bytes('7z\xBC\xAF\x27\x1C'), 'an archive'],
  ['a.docx', zipOf('[Content_Types].xml'), 'an office document'],
  ['a.txt', '{\\rtf1 Words}', 'a rich-text document'],
  ['a.PNG', bytes('\x89PNG\r\n\x1A\n'), 'an image'],
  ['a.csv', bytes('\x01\x02\x03\x04 words'), 'not a text file'],
  ['a.txt', ZIP_THREAD.repeat(20) + '\0'.repeat(100), 'not a text file, or a damaged one'],
  ['a.txt', '<!DOCTYPE html><p>Words', 'a web page'],
  ['Main.scala', 'object Main', '.scala files are not read'],
  ['a.txt', bytes(`${ZIP_THREAD}\xCF\xF0\xE8\xE2\xE5\xF2`), 'seems to be in another code page'],
  ['a.xml', `<posts>${'<a>'.repeat(10_000)}`, 'cut short'],
  ['a.md', `---\nversion: 1\n${'a: 1\n'.repeat(10_000)}---\n`, 'the front matter has over'],
  ['a.xml', '<feed></feed>', 'XML, but not a table'],
  [...cutShort('dump'), 'cut short'],
  [...cutShort('csv'), 'cut short'],
  [...cutShort('api'), 'invalid JSON'],
  [...cutShort('lines'), 'invalid JSON'],
  [...cutShort('discourse'), 'invalid JSON'],
  ['a.txt', 'a\n'.repeat(SCRAPE_LIMITS.lines + 1), 'lines, the limit for text'],
  ['a.txt', 'a'.repeat(SCRAPE_LIMITS.characters + 1), 'characters, the limit for text'],
  ['a.txt', `a\n${'a'.repeat(SCRAPE_LIMITS.line + 1)}`, ':2: the line has over'],
])('faulty file %#, %s, is named with its cause, and the rest is read', async (name, content, cause) => {
  const { threads, warnings } = await readFiles({ [name]: content, 'Scala 2.13 notes': ZIP_THREAD });
  expect(warnings).toEqual([expect.stringContaining(cause)]);
  expect(warnings[0].startsWith(`${name}:`)).toBe(true);
  expect(threads.map(({ title }) => title)).toContain('Why does zip drop elements?');
});

test.skipIf(process.platform === 'win32')(
  'broken links and pipes are named, and a loop of folders is read once',
  async () => {
    using folder = userFolder({ 'zip.txt': ZIP_THREAD });
    symlinkSync('nowhere', folder.path('broken.txt'));
    symlinkSync('circle.txt', folder.path('circle.txt'));
    symlinkSync('.', folder.path('loop'));
    execFileSync('mkfifo', [folder.path('pipe.txt')]);
    const warnings = [];
    const { files } = await ingest([folder.root], {
      guides: loadGuides(),
      curation: false,
      warn: (line) => warnings.push(line),
    });
    expect(files).toBe(1);
    expect(warnings.join('\n')).toMatch(
      /broken.txt: .* leads nowhere.*\n.*circle.txt: .* circle.*\n.*pipe.txt: a pipe/,
    );
  },
);

test('a fault of ours names the file on which it struck, and costs only that file', async () => {
  const restore = (name, text) => assembleThreads(name === 'a.txt' ? undefined : inferLayout(name, text));
  const { threads, warnings } = await readFiles({ 'a.txt': ZIP_THREAD, 'b.txt': ZIP_THREAD }, { restore });
  expect(warnings).toEqual([expect.stringMatching(/^a.txt: scala-answers failed on this file: Cannot/)]);
  expect(threads).toHaveLength(1);
});

test('litter is skipped in silence', async () => {
  const litter =
    '.DS_Store ._a.txt Thumbs.db Desktop.ini __MACOSX/a.txt ~$a.docx a.txt~ #a.txt# a.swp a.txt.BAK a.txt.orig node_modules/a/a.md';
  const files = Object.fromEntries(litter.split(' ').map((name) => [name, ZIP_THREAD]));
  const { threads, warnings } = await readFiles({ ...files, 'a.txt': ZIP_THREAD });
  expect(warnings).toEqual([]);
  expect(threads.map(({ origin }) => origin.file)).toEqual(['a.txt']);
});
