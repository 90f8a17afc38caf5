import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse-markdown.ts';
import { creditParts } from '../../../src/site/metadata/credit-parts.ts';
import { embedAddress, pageAddress, reachOf } from '../../../src/core/addresses/page-address.ts';
import { snippetsOf } from '../../../src/browser/share/snippets.ts';

const SEEDED = { seed: 6, numRuns: 300 };
const ADDRESS = 'https://example.org/~kim/a_b%20c/q/k3f9x2ab/#c-x41bd-L3';

const snippet = (format, text, url = ADDRESS) =>
  snippetsOf({ url, text, embedUrl: url }).find((one) => one.format === format).code;

const title = fc
  .array(fc.constantFrom(...'_#%\\[]<>&~^*`"\'|$!(){}a', '&amp;', 'x y', '</a>', '⇒'), { minLength: 1 })
  .map((pieces) => pieces.join(''));

test('any title comes back whole from the Markdown link', () => {
  fc.assert(
    fc.property(title, (text) => {
      expect(parseMarkdown(snippet('Markdown', text)).children[0].children).toMatchObject([
        { type: 'link', url: ADDRESS, children: [{ type: 'text', value: text }] },
      ]);
    }),
    SEEDED,
  );
});

test('a bracket in the address does not end the Markdown link', () => {
  expect(snippet('Markdown', 'Folds', 'file:///week1)/')).toBe('[Folds](file:///week1%29/)');
});

test('any title comes back whole from the HTML link and the iframe', () => {
  fc.assert(
    fc.property(title, (text) => {
      const [link, frame] = parseDocument(snippet('HTML', text) + snippet('iframe', text)).children;
      expect([link.attribs.href, DomUtils.textContent(link)]).toEqual([ADDRESS, text]);
      expect(frame.attribs).toMatchObject({ src: ADDRESS, title: text });
    }),
    SEEDED,
  );
});

test('LaTeX has one set of escapes for the address and another for the text', () => {
  expect(snippet('LaTeX', String.raw`_ #:: <% & {$} \ ~ ^ --= ⇒`)).toBe(
    String.raw`\href{https://example.org/~kim/a_b\%20c/q/k3f9x2ab/\#c-x41bd-L3}` +
      String.raw`{\_ \#:: \textless{}\% \& \{\$\} \textbackslash{} \textasciitilde{} \textasciicircum{} -{}-= \ensuremath{\Rightarrow}}`,
  );
  expect(snippet('LaTeX', 'A', 'file:///a{b&c/')).toBe(String.raw`\href{file:///a\%7Bb\&c/}{A}`);
});

test('a page is given out by its public address, or else by where it is open', () => {
  expect(pageAddress('file:///site/q/a/index.html#x', 'https://example.org/q/a/')).toBe(
    'https://example.org/q/a/',
  );
  expect(pageAddress('https://example.org/q/a/index.html?utm=1#x')).toBe('https://example.org/q/a/');
  expect(pageAddress('file:///site/q/a/index.html#x')).toBe('file:///site/q/a/index.html');
});

test('only a thread has an embed, under any base and on disk', () => {
  expect(embedAddress('https://example.org/q/q/a/', 'a-1')).toBe('https://example.org/q/q/a/embed/#a-1');
  expect(embedAddress('file:///site/q/a/index.html', 'a-1')).toBe('file:///site/q/a/embed/index.html#a-1');
  expect(embedAddress('https://example.org/concepts/folds/')).toBeUndefined();
});

test.for([
  ['file:///site/', 'computer'],
  ['http://localhost:4321/', 'computer'],
  ['http://127.0.0.1/', 'computer'],
  ['http://[::1]/', 'computer'],
  ['http://192.168.1.20/', 'network'],
  ['http://lab.local/', 'network'],
  ['https://localhost.example.org/', 'anyone'],
  ['https://10.example.org/', 'anyone'],
])('%s is within reach of: %s', ([address, reach]) => {
  expect(reachOf(address)).toBe(reach);
});

test('credit gives what is known, and links only to a web address', () => {
  const credit = { author: 'A', date: '2021-05-04T10:00:00Z', url: 'https://example.org/1', licence: 'CC0' };
  expect(creditParts(credit)).toEqual([
    { text: 'By A' },
    { text: '2021-05-04' },
    { text: 'Original', href: credit.url },
    { text: 'CC0', href: 'https://creativecommons.org/publicdomain/zero/1.0/' },
  ]);
  expect(creditParts({ url: 'javascript:void 0' })).toEqual([]);
});
