import { expect, test } from 'vitest';
import { findLinks } from '../../scripts/course/check-links/find/index.ts';
import { rootAddressOf } from '../../scripts/course/check-links/site-link.ts';

const SITE = 'https://a.org';
const found = (file, text) =>
  findLinks(file, () => text).map(
    ({ url, line, cell }) => `${line}${cell ? `/${cell}` : ''} ${url.replace(SITE, '')}`,
  );

test('Markdown links of every form are found on their lines, and code and comments are passed over', () => {
  const text = `See [a label
that wraps](${SITE}/inline/ "Title") and [this][ref].
<${SITE}/auto/> or ${SITE}/bare/#a-1. Or
"${SITE}/quoted/" or <a href="${SITE}/tag/?a=1&amp;b=2">${SITE}/tag/?a=1&amp;b=2</a>.

[ref]: ${SITE}/defined/

> <iframe
>   src="${SITE}/framed/"></iframe>

\`${SITE}/code/\` <!-- ${SITE}/comment/ -->

    ${SITE}/block/
`;
  expect(found('a.MD', text)).toEqual([
    '2 /inline/',
    '3 /auto/',
    '3 /bare/#a-1',
    '4 /quoted/',
    '4 /tag/?a=1&b=2',
    '6 /defined/',
    '9 /framed/',
  ]);
});

test('HTML links are found in attributes and prose, with entities decoded', () => {
  const text = `<A class=x
  HREF='${SITE}/q/&#35;a-1'>${SITE}/label…</A>
<iframe src=${SITE}/framed/></iframe><!-- <a href="${SITE}/comment/"> -->
<p>Read &amp; see
(${SITE}/search/?q=a&amp;kind=b).</p><pre>${SITE}/code/</pre>
<script>"<a href='${SITE}/script/'>"</script>`;
  expect(found('a.html', text)).toEqual(['2 /q/#a-1', '3 /framed/', '5 /search/?q=a&kind=b']);
});

test('LaTeX links are unescaped, and a comment hides one while a percent sign in an address does not', () => {
  const text = String.raw`\url{${SITE}/a/#c-1} 50\% \href{${SITE}/b/\#a-1}{label} % \url{${SITE}/comment/}
\url{${SITE}/search/?q=%3A} \href[pdfnewwindow]{
  ${SITE}/search/?q=\%3A\&x=\_}{label}\\% ${SITE}/comment/
See ${SITE}/\~{}me/\#x. \verb|%| \url|${SITE}/bars/|
\begin{comment}
\url{${SITE}/hidden/}
\end{comment}
\newcommand{\faq}[1]{\url{${SITE}/q/#1/}}`;
  expect(found('a.tex', text)).toEqual([
    '1 /a/#c-1',
    '1 /b/#a-1',
    '2 /search/?q=%3A',
    '3 /search/?q=%3A&x=_',
    '4 /~me/#x',
    '4 /bars/',
    '8 /q/{1}/',
  ]);
});

const notebook = {
  cells: [
    { cell_type: 'markdown', source: ['"Folds": \\\n', `[a](${SITE}/one/)\n`, `[a](${SITE}/one/)`] },
    { cell_type: 'code', outputs: [{ text: `${SITE}/output/` }], source: `x\nIFrame('${SITE}/two/')` },
  ],
};

test('a notebook’s links have their line in the file and their cell, however the JSON is laid out', () => {
  expect(found('a.ipynb', JSON.stringify(notebook, null, 1))).toEqual([
    '7/1 /one/',
    '8/1 /one/',
    '18/2 /two/',
  ]);
  expect(found('a.ipynb', JSON.stringify(notebook).replaceAll('/', '\\/'))).toEqual([
    '1/1 /one/',
    '1/2 /two/',
  ]);
});

test.each([
  ['a.ipynb', '{"cells": [', 'a.ipynb: not a notebook, because it is not valid JSON'],
  ['a.ipynb', '{"worksheets": []}', 'a.ipynb: not a notebook of format 4'],
  ['a.pdf', '', 'a.pdf: links cannot be read from this kind of file'],
])('%s holding %j is refused', (file, text, message) => {
  expect(() => found(file, text)).toThrow(message);
});

test.each(['> ', '- ', '1. ', '[a]('])('Markdown that nests %j beyond all use is refused', (opening) => {
  expect(found('a.md', `${opening.repeat(20)} ${SITE}/a/`)).toEqual(['1 /a/']);
  expect(() => found('a.md', opening.repeat(20_000))).toThrow('a.md: too large or too deeply nested');
});

test.each([
  ['https://a.org/faq', '/'],
  ['HTTP://A.org:80/faq/q/x?utm=1#a-1', '/q/x/#a-1'],
  ['//a.org/faq/q/x/index.html#a%2D1:~:text=fold', '/q/x/#a-1'],
  ['/faq/q/x/index.md', '/q/x/index.md'],
  ['https://a.org/faq/%zz/', '/%zz/'],
  ['https://a.org/faq-old/', undefined],
  ['https://a.org/faq/../slides/', undefined],
  ['https://a.org.example/faq/', undefined],
  ['https://web.example/?to=https://a.org/faq/', undefined],
  ['q/x/', undefined],
  ['#top', undefined],
])('%s is %s on the site at a.org/faq/', (written, address) => {
  expect(rootAddressOf(written, 'https://a.org/faq/')).toBe(address);
});
