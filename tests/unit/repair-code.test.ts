import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleThreads } from '../../scripts/ingest/restore/assemble.ts';
import { restoreAtSignsInProse } from '../../scripts/ingest/restore/repair/code/at-signs.ts';
import { repairCode } from '../../scripts/ingest/restore/repair/code/index.ts';
import { threadLanguage } from '../../scripts/ingest/shared/code/thread-language.ts';
import { inferLayout } from '../../scripts/ingest/restore/structure/index.ts';
import { codeLines } from '../../src/site/markdown/code-lines.ts';

const FIXTURES = new URL('../fixtures/code/', import.meta.url);
const read = (path) => readFileSync(new URL(path, FIXTURES), 'utf8').trimEnd();
const repair = (code, context = {}) =>
  repairCode(code.split('\n'), {
    usualLanguage: threadLanguage({ tags: [], title: '', prose: '', ...context }),
    flattened: true,
    ...context,
  });

test.each(readdirSync(FIXTURES))('the flattened code in %s is restored', (name) => {
  const blocks = repair(read(`${name}/source.txt`)).map(
    ({ lang, value }) => `\`\`\`${lang}\n${value}\n\`\`\``,
  );
  expect(blocks.join('\n')).toBe(read(`${name}/expected.md`));
});

test.each([
  ['namespace.add(book)', {}, 'scala'],
  ['namespace.add(book)', { tags: ['kotlin'] }, 'kotlin'],
  ['namespace.add(book)', { prose: 'My Spring bean is null.' }, 'java'],
  ['namespace.add(book)', { prose: 'In Java this works, and in Java 8 too, but not in Scala.' }, 'scala'],
  ['String name = namespace.first();', { tags: ['scala'] }, 'java'],
  ['case class Book(title: String)', { tags: ['java'] }, 'scala'],
  ['// Java\nshelf.add(book)', {}, 'java'],
  ['books map title', {}, 'scala'],
  ['x :: xs', {}, 'scala'],
  ['SELECT title FROM books', {}, 'sql'],
  ['val query = """\nSELECT title\nWHERE id = 1\n"""', {}, 'scala'],
  ['sbt compile', {}, 'shellscript'],
  ['{ "title": "Emma" }', {}, 'json'],
  ['bash-5.1$ ls target', {}, 'shellscript'],
  ['class shop.Book', {}, 'output'],
  ['total [] = 0\ntotal (p:ps) = p + total ps', {}, 'haskell'],
  ['main :: IO ()', {}, 'haskell'],
  ['map title books', { leadIn: 'That is long. In Haskell you would write:' }, 'haskell'],
  ['val titles = books.map(title)', { leadIn: 'In Haskell this is shorter:' }, 'scala'],
  ['books map title', { leadIn: 'As in Haskell, Scala needs no dots:' }, 'scala'],
  ['books map title', { leadIn: 'It is called fmap in Haskell.' }, 'scala'],
  ['val namespace = Shelf()', { fenceWord: 'Kotlin' }, 'kotlin'],
  ['error: no such namespace', { fenceWord: 'yml' }, 'yaml'],
  ['scala> 1 + 1', { fenceWord: 'scala' }, 'repl'],
  ['namespace.add(book)', { fenceWord: 'unheard-of' }, 'scala'],
  ['// a sum\nscala> 1 + 1', {}, 'repl'],
  ['left = 3 right = List(4)', { leadIn: 'Running it produces the output:' }, 'output'],
  ['open:true', { leadIn: 'The output is' }, 'output'],
  ['no namespace here', { leadIn: 'The error on the last line says:' }, 'output'],
  ['books.map(title)', { leadIn: 'The result is:' }, 'scala'],
  ['books map title', { leadIn: 'Use this to get the result:' }, 'scala'],
  ['class shop.Shelf: List(Emma)', {}, 'output'],
  ['Option[Int] = Some(3)', {}, 'output'],
  [":4: error: ';' expected but 'val' found.", {}, 'output'],
  ['illegal start of definition', {}, 'output'],
  ['Welcome to Scala 2.13.8\nval n = 1\nn: Int = 1\ndef twice = n * 2', {}, 'repl'],
  ['C:\\shop>scalac Shelf.scala', {}, 'shellscript'],
  ['#include <stdio.h>', {}, 'c'],
  ['#include <vector>\nint main() {}', {}, 'cpp'],
  ['while (n--) {}', { leadIn: 'You often see C code such as:' }, 'c'],
  ['books map title', { leadIn: 'That Java code then becomes:' }, 'scala'],
  ['3\n4', {}, 'output'],
  ['Good morning\nGood night', {}, 'text'],
])('%j in a thread with %j is %s', (code, context, lang) => {
  expect(repair(code, context).map((block) => block.lang)).toEqual([lang]);
});

test('an announced language carries past a bare "or", but not past a sentence', () => {
  const block = '```\nmap title books\n```';
  const article = ['# Shelves', 'In Haskell you write:', block, 'or just', block, 'Back home:', block].join(
    '\n\n',
  );
  const [{ posts }] = assembleThreads(inferLayout('namespaces.md', article));
  expect(posts[0].body.flatMap(({ lang }) => lang ?? [])).toEqual(['haskell', 'haskell', 'scala']);
});

test('indentation that survived is kept, and so is a # that was not scraped', () => {
  const code = 'def f = {\n     1 #note\n}';
  expect(repair(code, { flattened: false })[0].value).toBe(code);
});

test('a margin that all lines share is removed', () => {
  expect(repair('  def f =\n\n    1', { flattened: false })[0].value).toBe('def f =\n\n  1');
});

test('each fenced block of an article takes the language that its own fence names', () => {
  const article = '# Shelves\n\n```hs\nsize namespace\n```\n\n```\nshelf.size\n```\n';
  const [{ posts }] = assembleThreads(inferLayout('namespaces.md', article));
  expect(posts[0].body.map(({ lang }) => lang)).toEqual(['haskell', 'scala']);
});

test.each([
  'Thanks @maria_k!',
  'Add @tailrec (or @inline).',
  'Write rest @ _* or a |@| b',
  'Mail kim@example.org',
  'It prints Cup@1b6d3586',
  'In name @ p, the name stands for the whole match',
  'Both empty @ Nil and all @ x :: xs bind',
  'Try o@Some(n) there',
])('prose gets its at sign back in "%s"', (text) =>
  expect(restoreAtSignsInProse(text.replaceAll('@', '#'))).toBe(text),
);

test.each([
  'C# and F#',
  'Option#fold',
  'a #:: b',
  'step #2',
  'the total # of rows',
  'with # x as a comment',
  "(apply #'+ xs)",
  'https://example.org/Api#a1b2c3',
  '#ffcc00',
  '#include',
  '#toString',
])('prose keeps the hash in "%s"', (text) => expect(restoreAtSignsInProse(text)).toBe(text));

test.each([
  ['^', 'lost-caret'],
  ['[error] | ^^^^', 'lost-caret'],
  ['    ^', 'result'],
])('the marker line %j is shown as %s', async (line, reply) => {
  expect((await codeLines(line, 'output'))[0].reply).toBe(reply);
});

test('a run of opening brackets is not indented without limit', () => {
  const [{ value }] = repair('f {\n'.repeat(500) + '}\n'.repeat(500));
  expect(value.length).toBeLessThan(100 * 1000);
});

test('no repair changes anything but white space and #', () => {
  const pieces = [
    ...'{}()[]#"|^.:=\n\n\n ',
    ...'case |def |if |else|=>|"""|/*|*/|//|x|scala> |error: |end|for '.split('|'),
  ];
  const code = fc
    .array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' })
    .map((parts) => parts.join(''));
  const tag = fc.constantFrom('scala', 'java', 'lisp', 'ruby', 'python', 'haskell');
  const words = (text) => text.replace(/\s/g, '').replaceAll('@', '#');
  fc.assert(
    fc.property(code, tag, (text, name) => {
      const blocks = repair(text.replace(/^ +/gm, ''), { tags: [name] });
      expect(words(blocks.map(({ value }) => value).join(''))).toBe(words(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
