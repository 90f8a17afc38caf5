import { expect, test } from 'vitest';
import { codeLines } from '../../src/site/markdown/code-lines.ts';
import { renderPost } from '../../src/site/markdown/render.ts';
import { shorten, sizeOf } from '../../src/core/wording.ts';
import { post } from '../support/threads.ts';

const classOf = (lines, word) =>
  lines.flatMap(({ tokens }) => tokens).find(({ text }) => text.trim() === word)?.className;

test.each([
  ['scala', 'val size = 1', 'val'],
  ['ruby', 'unless done\nend', 'unless'],
  ['java', 'public class A {}', 'public'],
  ['haskell', 'f x = y where y = x', 'where'],
  ['lisp', '(defun twice (x) (* 2 x))', 'defun'],
])('%s has its own grammar', async (lang, code, keyword) => {
  expect(classOf(await codeLines(code, lang), keyword)).toBe('keyword');
});

test('an unknown language is shown plain', async () => {
  expect(await codeLines('val a', 'constructor')).toEqual([{ tokens: [{ text: 'val a' }] }]);
});

test('a transcript is divided into prompts, inputs, results and errors', async () => {
  const transcript = [
    'scala> def f = {',
    '     | 1',
    '}',
    'f: Int',
    'scala> g',
    '<console>:8: error: not found',
    '^',
  ];
  const lines = await codeLines(transcript.join('\n'), 'repl');
  expect(lines.map(({ prompt, reply }) => reply ?? prompt)).toEqual([
    'scala> ',
    '     | ',
    '',
    'result',
    'scala> ',
    'error',
    'lost-caret',
  ]);
  expect(lines.map(({ prompt = '', tokens }) => prompt + tokens.map(({ text }) => text).join(''))).toEqual(
    transcript,
  );
});

test('markup in prose and code stays text', async () => {
  const html = await renderPost(post('\\<img src=x> and `<b>`\n\n```text\n</code><script>\n```'));
  expect(html).not.toMatch(/<(img|b|script)\b/);
  expect(html).toContain('&#x3C;img src=x>');
});

test('a post’s headings nest under the page’s own without a gap', async () => {
  const html = await renderPost(post('# One\n\n#### Two\n\n# Three'));
  expect(html.match(/<h\d/g)).toEqual(['<h3', '<h4', '<h3']);
});

test('text is shortened between words', () => {
  expect(shorten('partial application, again', 22)).toBe('partial application…');
});

test('a question has answers and a discussion has replies', () => {
  expect(sizeOf({ kind: 'question', posts: [1, 2] })).toBe('1 answer');
  expect(sizeOf({ kind: 'discussion', posts: [1, 2, 3] })).toBe('2 replies');
});
