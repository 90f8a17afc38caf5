import fc from 'fast-check';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { citationFinder } from '../../../scripts/ingest/link/mentions/citations.ts';
import { mentionLinker } from '../../../scripts/ingest/link/mentions/index.ts';
import { inlineText, toBlocks } from '../../../src/core/blocks.ts';
import { renderPost } from '../../../src/site/markdown/render.ts';
import { thread } from '../../support/threads.ts';
import { guides } from './guides.ts';

const linker = mentionLinker(guides);
const citationsIn = citationFinder([
  thread('own', 'Where does my thread begin?', ['?']),
  thread('cons', 'What does :: do to folds? [duplicate]', ['?']),
  thread('long', 'How can I split a string into lines of equal width', ['?']),
  thread('short', 'Scala string syntax', ['?']),
  thread('guess', 'Is there a better way?', ['?'], { titleFrom: 'inferred' }),
  thread('twin1', 'Why does this not compile?', ['?']),
  thread('twin2', 'Why does this not compile', ['?']),
]);
const link = (source) =>
  linker(
    source,
    [
      { slug: 'underscore', weight: 100 },
      { slug: 'cons', weight: 2 },
    ],
    citationsIn(source),
  );
const own = (...posts) =>
  thread('own', '', posts, { concepts: ['folds', 'sets', 'sorting', 'case-classes'] });

function linksIn(...posts) {
  const links = [];
  for (const { body } of link(own(...posts)).posts)
    visit({ type: 'root', children: body }, 'link', (node) => {
      if (node.data) links.push(`${inlineText(node)} ${node.url}`);
    });
  return links;
}

test.each([
  ['Use a **case class**, or two case classes.', 'case class /concepts/case-classes/'],
  ['Call `foldLeft` on it.', 'foldLeft /concepts/folds/'],
  ['First set it, then make a set.', 'set /concepts/sets/'],
  ['Write `a => b`, where `=>` is an arrow.', '=> /symbols/arrow/'],
  ['To underscore the cons, use an Underscore.', 'Underscore /symbols/underscore/'],
  ['Try the :+ operator.', ':+ /symbols/append/'],
  ['It throws `scala.MatchError` here.', 'scala.MatchError /errors/match/'],
  ['See What does `::` do to folds? for more.', 'What does :: do to folds? /q/cons/'],
  [
    'See how can i split a string into lines of equal width.',
    'how can i split a string into lines of equal width /q/long/',
  ],
])('%s has one link', (markdown, expected) => {
  expect(linksIn(markdown)).toEqual([expected]);
});

test.each([
  ['a heading', '# Folds and `=>`'],
  ["an author's link", '[a **fold**](https://example.org/)'],
  ['a concept that the thread is not about', 'It has type parameters.'],
  ['another sense', 'I sort of set the record straight -- or not.'],
  ['quoted words', 'The button says "fold here".'],
  ['part of a name', 'It is two-fold, like xs.fold or `a.foldLeft(0)`.'],
  ["another language's operator", 'It uses `=>`.\n\n```ruby\n{ 1 => 2 }\n```'],
  ['a short title', 'See Scala string syntax.'],
  ['an inferred title', 'Is there a better way?'],
  ['a title of two threads', 'Why does this not compile?'],
  ['its own title', 'Where does my thread begin?'],
])('%s is not linked', (_, markdown) => {
  expect(linksIn(markdown)).toEqual([]);
});

test('a page is linked once in a thread, at its first mention', () => {
  expect(linksIn('Folds?', 'A fold.')).toEqual(['Folds /concepts/folds/']);
});

test('a paragraph has two links to guides at most, and a thread four to symbols', () => {
  const symbols = 'Of `_`, `::`, `=>`, `:+` and `--`.';
  expect(linksIn(symbols)).toHaveLength(2);
  expect(linksIn(symbols, symbols, symbols)).toHaveLength(4);
});

test.each([
  ['output', 'scala.MatchError: 4'],
  ['repl', 'scala> f(4)\nscala.MatchError: 4'],
  ['scala', 'f(4) // MatchError'],
])('an error in a block of %s is linked from the caption, outside the code', async (lang, text) => {
  const { posts, mentions } = link(own(`~~~${lang}\n${text}\n~~~`));
  const [caption, code] = (await renderPost(posts[0])).split('</figcaption>');
  expect(mentions).toEqual(['/errors/match/']);
  expect(caption).toContain('href="/errors/match/"');
  expect(code).not.toContain('/errors/');
});

test('code that catches an error does not show it', () => {
  expect(link(own('~~~scala\ntry f() catch { case e: MatchError => 0 }\n~~~')).mentions).toEqual([]);
});

test('linking changes no word, and leaves its input alone', () => {
  const pieces = ['a set', 'fold', '`=>`', '`MatchError x`', 'What does `::` do to folds?', '*', '"', '\n\n'];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces, ' ', 'type', '`mismatch`'), { size: 'medium' }),
      (parts) => {
        const source = own(parts.join(' '));
        const linked = link(source);
        expect(toBlocks(linked.posts[0].body)).toEqual(toBlocks(source.posts[0].body));
        expect(source).toEqual(own(parts.join(' ')));
      },
    ),
    { seed: 5 },
  );
});
