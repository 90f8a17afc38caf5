import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain } from '../../src/core/explain/explain.ts';
import { tokenize } from '../../src/core/scala/tokens.ts';

const RUNS = { seed: 5, numRuns: 60 };

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const gap = fc.constantFrom(' ', ' ', ' ', ' /* aside */ ', ' // remark\n  ', '\n  ');
const operator = fc.constantFrom('+', '*', '==', '&&', 'max', '::', '+:', '/:', '#::', '->');
const pattern = fc.constantFrom('x', '_', '(x, y)', 'Some(x)', 'h :: t', 'n: Int', 'all @ (x, _)');

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const atom = fc.constantFrom(
    'x',
    'left',
    'whole',
    '1',
    '-1',
    '"a + b"',
    'f()',
    'new A',
    'g(_ + x)',
    '(1, 2)',
  );
  const operand = fc.oneof(atom, joined('(', inner, ')'));
  const clause = fc.oneof(
    joined(pattern, ' <- ', inner),
    joined('if ', operand),
    joined(pattern, ' = ', inner),
  );
  const clauses = fc.array(joined(';', gap, clause), { maxLength: 2 }).map((texts) => texts.join(''));
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      atom,
      joined(operand, ' ', operator, gap, operand),
      joined(operand, ' :: ', operand, ' * ', operand),
      joined('!(', inner, ')'),
      joined('(', operand, ' size)'),
      joined('(', operand, ' /: ', operand, ')(', inner, ')'),
      joined('{ val y = 1\n', 'h(', inner, ')', gap, '}'),
      joined('for { ', pattern, ' <-', gap, inner, clauses, ' }', fc.constantFrom(' yield ', ' '), inner),
    ),
  };
});

const textsOf = (code, kind) =>
  tokenize(code)
    .filter((token) => token.kind === kind)
    .map(({ text }) => text.trim())
    .sort();

test('rewritten code parses, has nothing left to rewrite, and keeps every comment and string', () => {
  fc.assert(
    fc.property(expression, (code) => {
      const { problems, steps } = explain(code);
      expect(problems).toEqual([]);
      const result = steps.at(-1)?.code ?? code;
      expect(explain(result)).toMatchObject({ problems: [], steps: [] });
      for (const kind of ['comment', 'string']) expect(textsOf(result, kind)).toEqual(textsOf(code, kind));
    }),
    RUNS,
  );
});

test('any run of tokens is explained or refused, and a position lies in the text', () => {
  const token = fc.constantFrom(
    ...'for yield x _ <- = => + :: += ( ) { } , ; . " 1 case if scala> | \n'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 10 }), (tokens) => {
      const text = tokens.join(' ');
      for (const { place } of explain(text).problems.filter((problem) => problem.place))
        expect(text.slice(place.offset).startsWith(place.excerpt.marked.trim())).toBe(true);
    }),
    RUNS,
  );
});
