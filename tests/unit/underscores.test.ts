import fc from 'fast-check';
import { expect, test } from 'vitest';
import { surveyUnderscores } from '../../tools/underscores/coverage.ts';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { findUnderscores } from '../../src/core/scala/underscores/find.ts';
import { explainUnderscores, ROLES } from '../../src/core/scala/underscores/index.ts';

const roles = (code) => explainUnderscores(code).underscores.map(({ role }) => role);
const expansions = (code) => explainUnderscores(code).scopes.map(({ expansion }) => expansion);

test.each([
  ['val f = max _', 'eta-expansion'],
  ['n match { case Some(_) => 1 }', 'wildcard-pattern'],
  ['for (_ <- 1 to 3) tick()', 'wildcard-pattern'],
  ['val _ = run()', 'wildcard-pattern'],
  ['val List(a, rest @ _*) = xs', 'sequence-wildcard'],
  ['def size(xs: List[_ <: A]) = 0', 'wildcard-type'],
  ['trait Functor[F[_]]', 'type-parameter'],
  ['class Tag[_]', 'unnamed-type-parameter'],
  ['sum(xs: _*)', 'vararg-splice'],
  ['import a.b._', 'import'],
  ['import a.{b => _}', 'hidden-import'],
  ['import a.{b as _, *}', 'hidden-import'],
  ['xs.map(_ => 0)', 'ignored-parameter'],
  ['_ => 0', 'ignored-parameter'],
  ['trait A { _: B => }', 'self-type'],
  ['var name: String = _', 'default-initialiser'],
])('the underscore of `%s` is told as %s', (code, role) => {
  expect(roles(code)).toEqual([role]);
});

test.each([
  ['xs.map(f(_, 2))', 'x => f(x, 2)'],
  ['xs.map(f(_.name))', 'x => x.name'],
  ['xs.map(_)', 'x => xs.map(x)'],
  ['xs.map((_))', 'x => xs.map((x))'],
  ['xs.map((_, 1))', 'x => (x, 1)'],
  ['xs.reduce(_+_)', '(x, y) => x+y'],
  ['xs map _.size', 'x => xs map x.size'],
  ['xs.map((_ + 1) * 2)', 'x => x + 1'],
  ['(_: Int) * (_: Long)', '(x: Int, y: Long) => x * y'],
  ['1 max(_: Int)', '(x: Int) => 1 max(x)'],
  ['f(_: Int, _)', '(x: Int, y) => f(x, y)'],
  ['f(size = _)', 'x => size = x'],
  ['f(by = _ + 1)', 'x => x + 1'],
  ['xs.foreach(_.seen = true)', 'x => x.seen = true'],
  ['xs.map(if (_) 1 else 0)', 'x => if (x) 1 else 0'],
  ['xs.map(if (_ > 1) 1 else 0)', 'x => x > 1'],
  ['xs.collect { case a if _ > a => a }', 'x => xs.collect { case a if x > a => a }'],
  ['xs.map(new Box(_))', 'x => new Box(x)'],
  ['a => _ + a', 'x => x + a'],
  ['s"😀 ${xs.map(_ * 2)}"', 'x => x * 2'],
  ['  xs.map(_ match {\n    case 1 => 2\n  })', 'x => x match {\n  case 1 => 2\n}'],
  ['def f =\n  if a then xs.map(_ - 1)\n  else xs', 'x => x - 1'],
])('`%s` expands to `%s`', (code, expansion) => {
  expect(expansions(code)).toEqual([expansion]);
});

test.each([
  ['xs.map(_ + x)', ['y => y + x']],
  ['xs.map(_ + `x`)', ['y => y + `x`']],
  ['xs.map(_ + s"$x${y}")', ['z => z + s"$x${y}"']],
  ['f(_, x, y, z, w, x1)', ['x2 => f(x2, x, y, z, w, x1)']],
  ['xs.map(x => ys.map(_ + 1))', ['y => y + 1']],
  ['xss.map(_.map(_ + 1))', ['x => x.map(_ + 1)', 'y => y + 1']],
])('fresh names in `%s` capture nothing', (code, expected) => {
  expect(expansions(code)).toEqual(expected);
});

test.each([
  ['a leading call', '.map(_ + 1)\n.sum', ['placeholder']],
  ['bare cases', 'case _ :: t => f(_)\ncase _ => 0', ['wildcard-pattern', 'placeholder', 'wildcard-pattern']],
  ['a bare type', 'Class[_] => Int', ['wildcard-type']],
  ['a bare signature', 'pure[F[_]](a: A): F[A]', ['type-parameter']],
  ['a line of a for', '(a, _) = pair', ['wildcard-pattern']],
  ['elisions', 'def f(...) = g(_, ...)\n...', ['placeholder']],
  ['unclosed braces', 'class A[F[_]] {\n  xs.foreach { _ =>', ['type-parameter', 'ignored-parameter']],
  ['code followed by its result', 'xs.map(_ * 2)\n=> List(2)', ['placeholder']],
  ['a package', 'package a\nimport b._', ['import']],
  ['the neighbours of a broken line', 'f(_)\nval = g(_\nimport a._', ['placeholder', 'import']],
  ['the inside of a broken block', 'object A {\nval = g(_)\nh(xs: _*)\n}', ['vararg-splice']],
  ['the inside of a broken indented block', 'def f =\n  val = g(_)\n  h(xs: _*)', ['vararg-splice']],
  ['the inside of a broken for', 'for {\n_ <- xs\nb <- val\n} yield 1', ['wildcard-pattern']],
])('%s: covered', (_, code, expected) => {
  expect(roles(code)).toEqual(expected);
});

test.each([
  'xs.map(_ + 1',
  'xs.map { _ +',
  'xs.map(_ * 2) +',
  'xs.map(_ + 1))',
  '_.map {',
  'f(_)\n  .g(val)',
  '_',
  'val f = _',
  'xs.map { _ }',
  'xs.map { a => _ }',
  's"${_}"',
])('`%s` gets no guess', (code) => {
  expect(explainUnderscores(code)).toEqual({ underscores: [], scopes: [] });
});

test('names, numbers, strings and comments hold no underscore', () => {
  const code = `def foo_=(a_b: T) = f(p._1, 1_000, "_", '_', s"_ $a_b") // _\n/* _ */`;
  expect(findUnderscores(code)).toEqual([]);
  expect(roles(`${code}\nimport a._`)).toEqual(['import']);
});

test('whatever the text, what is explained is an underscore, and a placeholder lies in its scope', () => {
  const pieces = '_|_|f(_)|(|)|{|}|[|]|.|,|=>|=|:|+|case|val|a|"|\n|\n  |...|/*'.split('|');
  const snippets = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((all) => all.join(' '));
  fc.assert(
    fc.property(snippets, (code) => {
      const { underscores, scopes } = explainUnderscores(code);
      for (const { offset, role, scope } of underscores) {
        expect(code[offset]).toBe('_');
        if (role === 'placeholder')
          expect(scopes[scope].start <= offset && offset < scopes[scope].end).toBe(true);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('every role’s guide exists', () => {
  const { concepts, symbols } = loadGuides();
  const linked = Object.values(ROLES).flatMap(({ concept }) => concept ?? []);
  expect(concepts.map(({ slug }) => slug)).toEqual(expect.arrayContaining(linked));
  expect(symbols.map(({ slug }) => slug)).toContain('underscore');
});

test('coverage counts broken code and REPL inputs, but not replies or other languages', () => {
  const findings = surveyUnderscores([
    { kind: 'code', lang: 'scala', text: 'f(_)\ng(_' },
    { kind: 'code', lang: 'repl', text: 'scala> max _\nres0: List[_] = Nil' },
    { kind: 'code', lang: 'haskell', text: 'f _ = 1' },
  ]);
  expect(findings.map(({ isExplained }) => isExplained)).toEqual([true, false, true]);
});
