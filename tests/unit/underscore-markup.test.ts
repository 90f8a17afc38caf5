import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { postTree } from '../../src/site/markdown/render.ts';
import { post } from '../support/threads.ts';

const text = (node) => node.value ?? node.children.map(text).join('');

async function elements(lang, code, isWanted) {
  const found = [];
  const tree = await postTree(post(`\`\`\`${lang}\n${code}\n\`\`\``));
  visit(tree, 'element', (node) => void (isWanted(node) && found.push(node)));
  return found;
}

async function scopes(lang, code) {
  const spans = await elements(lang, code, ({ properties }) => 'dataScope' in properties);
  return spans.map((span) => [text(span), span.properties.dataExpandsTo]);
}

test('each scope is wrapped exactly, nested ones too', async () => {
  expect(await scopes('scala', 'xss.map(_.map(f(_, "<b>")))')).toEqual([
    ['_.map(f(_, "<b>"))', 'x => x.map(f(_, "<b>"))'],
    ['f(_, "<b>")', 'y => f(y, "<b>")'],
  ]);
});

test('a scope over several lines leaves out prompts, and carries its expansion once', async () => {
  expect(await scopes('repl', 'scala> xs.reduce(_ +\n     |   _)\nres0: F[_] = f(_)')).toEqual([
    ['_ +', '(x, y) => x +\n  y'],
    ['_', undefined],
  ]);
});

test('marking changes no character of the code', async () => {
  const code = 'import a._\n\nxs.map(_ match {\n\n\tcase _ => "😀" }).map(_+1) // _';
  expect((await elements('scala', code, ({ tagName }) => tagName === 'pre')).map(text)).toEqual([code]);
});

test('other languages are left alone', async () => {
  expect(await scopes('python', 'f(_)')).toEqual([]);
});
