import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from '../../src/core/scala/tokens.ts';
import { readTranscript } from '../../src/core/scala/transcript.ts';

test.each([
  ['_+_', ['_', '+', '_']],
  ['unary_! x_: Int', ['unary_!', 'x_', ':', 'Int']],
  ['a /* b /* c */ d */ e', ['a', '/* b /* c */ d */', 'e']],
  [`'{' "}`, [`'{'`, '"}']],
  ['a+// b', ['a', '+', '// b']],
])('%s is divided as Scala divides it', (code, texts) => {
  expect(tokenize(code).map(({ text }) => text)).toEqual(texts);
});

test('every character but white space is in exactly one token', () => {
  const squash = (text) => text.replace(/\s/g, '');
  fc.assert(
    fc.property(
      fc.string(),
      (code) =>
        squash(
          tokenize(code)
            .map(({ text }) => text)
            .join(''),
        ) === squash(code),
    ),
    { seed: 1 },
  );
});

test('what is pasted into the REPL is input until paste mode ends', () => {
  const [exchange] = readTranscript('scala> :paste\nval a = 1\n// Exiting paste mode\na: Int = 1');
  expect(exchange.input).toContain('val a = 1');
  expect(exchange.replies).toEqual(['a: Int = 1']);
});
