import { expect, test } from 'vitest';
import { LIMITS, parseSnippet, textOf, walk } from '../../src/core/scala/syntax/parse.ts';

const statements = (code, isWanted) => parseSnippet(code, isWanted).map((node) => textOf(code, node));
const nest = (wrapper, depth) =>
  Array.from({ length: depth }).reduce((code) => wrapper.replace('#', () => code), 'a');

test('statements of either dialect come with offsets into the snippet', () => {
  const lines = ['def old() { "😀" }', 'enum Colour { case Red }'];
  expect(statements(`// note\n${lines.join('\n')}`)).toEqual(lines);
});

test('the walker gives parents before children, and the field that holds each', () => {
  const names = [...walk(parseSnippet('a.b(c)'))].filter(({ node }) => node.type === 'Term.Name');
  expect(names.map(({ node, field, parent }) => [node.value, field, parent.node.type])).toEqual([
    ['a', 'qual', 'Term.Select'],
    ['b', 'name', 'Term.Select'],
    ['c', 'values', 'Term.ArgClause'],
  ]);
});

test('a node that the snippet holds only in part says so', () => {
  expect(parseSnippet('.map(f)')).toMatchObject([{ cutOff: 'start', pos: { start: 0, end: 7 } }]);
  expect(parseSnippet('object A {')).toMatchObject([{ cutOff: 'end', pos: { start: 0, end: 10 } }]);
});

test('statements that are not wanted are skipped whole', () => {
  const wanted = 'if (a)\nb\nelse c\n.d';
  expect(statements(`val z = 1\n${wanted}`, ({ start }) => start > 0)).toEqual([wanted]);
});

test.each([
  ['deep brackets', nest('f(#)', 2000)],
  ['a long chain', `a${' + a'.repeat(1400)}`],
  ['a chain over many lines', `f(${'a op\n'.repeat(1100)}a)`],
  ['a chain inside a string', `s"\${a${'+a'.repeat(2500)}}"`],
  ['a deep tree', nest('a = #', 140)],
  ['nested XML', `f(${nest('<a>{#}</a>', 28)})`],
  ['conditions that Scala 3 reads twice', `f(${nest('if (a) b (#)', 28).replace('b (a)', 'b (val)')})`],
  ['matches within matches', 'a match case b => '.repeat(300)],
])('%s is refused, and the next statement is still read', (_, code) => {
  const found = statements(`${code}\n\nval next = 1`);
  expect(found).not.toContain(code);
  expect(found.at(-1)).toBe('val next = 1');
});

test('a long program is read statement by statement', () => {
  expect(statements(`val text = "${'a'.repeat(100)}"\n`.repeat(100))).toHaveLength(100);
});

test('recovery stops after a fixed number of attempts', () => {
  expect(statements(`f(1)\n${'val 1 1 val\n'.repeat(LIMITS.attempts)}f(2)`)).toEqual(['f(1)']);
});

test('an oversized snippet is left alone', () => {
  expect(statements(`f(1)${' '.repeat(LIMITS.characters)}`)).toEqual([]);
});
