import { expect, test } from 'vitest';
import { toPhrasing } from '../../scripts/ingest/restore/repair/inline/index.ts';
import { namesIn } from '../../scripts/ingest/restore/repair/inline/names.ts';

const names = namesIn([
  { type: 'code', lang: 'scala', value: 'val tmp = Basket(x).total\nval size = items.map(f1) // Remark' },
  { type: 'code', lang: 'output', value: 'Found two Problems' },
]);
const show = (nodes) =>
  nodes.map(({ type, value }) => (type === 'inlineCode' ? `‹${value}›` : value)).join('');
const remark = (marked) => show(toPhrasing(marked.replace(/[‹›]/g, ''), names));

test.each([
  'Both ‹foldLeft› and ‹/:› take ‹_ + _› here.',
  'A ‹Map[K, V]› is not an ‹Option›, and ‹x => x› does nothing.',
  'Pass it with ‹: _*›, as in ‹sum(xs: _*)› or ‹xs: _*›.',
  'It expands to ‹(a, b) => a+b› (see ‹scala.Predef›).',
  'Call ‹.toSeq› on ‹items.keys›, then read ‹_._1›.',
  'The ‹total› method of ‹Basket› fills ‹tmp› through ‹f1›.',
  'Use ‹map› or ‹flatMap›, with a ‹case› clause.',
  'What does ‹_› mean, and is ‹???› a method?',
  'The ‹+› operator turns ‹n: Int› into text.',
  'Split it as ‹head :: tail›, or bind the rest with ‹@ _*›.',
  'The step is ‹(ys, n) => ys:+ n*2› here.',
  'It declares ‹def +(n: Int): (A, B)› and takes ‹body: => A› too.',
  'Add ‹implicit def wrap(n: Int)› and turn ‹val myTotal› into a ‹var›.',
  'It is nested, i.e.‹List[Basket]›, or ´‹Seq[Int]›´.',
  'Write ‹tmp map f1› with no dots.',
  'Think of ‹flatMap›, ‹filter›, and the rest.',
  'After ‹flatMap›, filter the rest.',
  '‹!› is how mail is sent.',
  'Then ‹a ! b› sends it.',
  'End with ‹case _ => ???› for now.',
  'Actors are sent mail with ‹!›, so look for the ‹!›:',
  'It calls ‹items.==› on a ‹SeqView›.',
  'Write the ‹->› (arrow) instead.',
  'Write ‹val total = sum(1, 2)› or ‹new Basket(3)›.',
  "‹Seq›'s companion builds ‹Option[A]›s (e.g. ‹List›).",
])('code is marked in: %s', (marked) => {
  expect(remark(marked)).toBe(marked);
});

test.each([
  'The size of the map is large, e.g. a million, i.e. too much.',
  'I use IntelliJ on macOS and read example.com/docs.',
  'Some people pass the argument(s) by name (or so I hear).',
  'It works - mostly :-) and costs O(n) and/or more!!',
  'Open File -> Settings and wait...',
  'It compiles.It also runs, in version 2.13.1 of Scala.',
  'A new block hides the Remark and its Problems.',
  'The list contains functions, but no such method exists.',
  'I like that ! Thanks a lot !',
  'This is _really_ C++ in disguise.',
])('nothing is marked in: %s', (plain) => {
  expect(remark(plain)).toBe(plain);
});

test('backticks that survived become inline code', () => {
  expect(show(toPhrasing('Is `yield` needed?', names))).toBe('Is ‹yield› needed?');
});
