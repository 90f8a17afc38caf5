import { expect, test } from 'vitest';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { flagDatedAdvice } from '../../../scripts/ingest/notes/index.ts';
import { thread } from '../../support/threads.ts';
import { CURRENT, DATED } from './cases.ts';

const { notes } = loadGuides();
const block = (code, lang = 'scala') => `\`\`\`${lang}\n${code}\n\`\`\`\n`;

function notesOn(posts, more = {}) {
  const made = thread('t', 'A Scala question', posts, more);
  const anchored = { ...made, posts: made.posts.map((post, index) => ({ ...post, anchor: `p${index}` })) };
  return flagDatedAdvice([anchored], notes)[0].notes;
}
const slugsOn = (markdown, more) => notesOn([markdown], more).map(({ slug }) => slug);

test('every note has a case', () => {
  expect(Object.keys(DATED).sort()).toEqual(notes.map(({ slug }) => slug).sort());
});

for (const [slug, cases] of Object.entries(DATED)) {
  test(`${slug} is flagged, and nothing else with it`, () => {
    for (const code of cases) expect(slugsOn(block(code)), code).toEqual([slug]);
  });
}

test.each(CURRENT)('%j is not flagged', (code) => {
  expect(slugsOn(block(code))).toEqual([]);
});

test('a note is given once, with every post that shows it', () => {
  const posts = ['Why?', block('(0 /: xs)(f)') + block('(1 /: xs)(g)'), 'No idea.', 'Try `(xs :\\ 0)(f)`.'];
  expect(notesOn(posts)).toEqual([{ slug: 'fold-operators', posts: ['p1', 'p3'] }]);
});

test('in a transcript, only what was typed counts', () => {
  expect(slugsOn(block('scala> xs.toIterator\nres0: Stream[Int] = Stream(1, ?)', 'repl'))).toEqual([
    'to-iterator',
  ]);
});

test('prose, output and other languages do not count', () => {
  expect(slugsOn('Is breakOut gone, and CanBuildFrom too?')).toEqual([]);
  expect(slugsOn(block('found: Stream[Int]', 'output'))).toEqual([]);
  expect(slugsOn(`Use \`Stream.iterate\`:\n\n${block('do { n++; } while (n < 3);', 'java')}`)).toEqual([]);
});

test('a bare name, a path or notation in a sentence does not count', () => {
  const inline = ['Stream', 'Traversable', 'Manifest', 'C:\\tools', '/users/:id', 'A ⇒ B'];
  expect(slugsOn(inline.map((code) => `\`${code}\``).join(', '))).toEqual([]);
});

test('a thread that shows no Scala gets no note', () => {
  expect(slugsOn(block('Stream.empty()'), { title: 'An empty stream' })).toEqual([]);
});

test('a thread about Spark keeps its mapValues', () => {
  expect(slugsOn(block('pairs.mapValues(_ + 1)'), { concepts: ['spark'] })).toEqual([]);
});

test('another library’s name anywhere in the thread rules a note out', () => {
  expect(notesOn([block('import fs2._'), block('Stream(1, 2)')])).toEqual([]);
});

test('deep or unclosed brackets are no trouble', () => {
  expect(slugsOn(block(`${'def f('.repeat(5000)}${'= g('.repeat(5000)}${')'.repeat(7000)}`))).toEqual([]);
});
