import fc from 'fast-check';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { htmlToMdast } from '../../../scripts/ingest/read/html/index.ts';
import { labelCode } from '../../../scripts/ingest/read/label-code.ts';
import { commentToMdast } from '../../../scripts/ingest/read/stack-exchange/comment-to-mdast.ts';
import { plainText } from '../../../src/core/blocks.ts';
import { renderPost } from '../../../src/site/markdown/render.ts';

const print = (children) =>
  toMarkdown({ type: 'root', children }, { extensions: [gfmToMarkdown({ tablePipeAlign: false })] }).trim();

test.each([
  ['loose <b>bold </b>text<p>\n next<br>\n line </p>', 'loose **bold** text\n\nnext\\\nline'],
  ['<ol start="3"><li>a<ul><li>b</li></ul></li><li>c</li></ol>', '3. a\n   * b\n4. c'],
  ['<blockquote><p>a</p><pre>  b</pre></blockquote>', '> a\n>\n> ```\n>   b\n> ```'],
  [
    '<table><tr><th colspan="2" align="right">a</th></tr><tr><td><p>b</p></td><td>c</td></tr></table>',
    '| a | |\n| -: | - |\n| b | c |',
  ],
  ['<kbd>Tab</kbd> 2<sup>31</sup> x<sub>1</sub> <s>no</s>', '`Tab` 2³¹ x₁ ~~no~~'],
  ['<script>a</script><style>b</style><marquee onclick="c">kept</marquee>', 'kept'],
  ['<a href=" jav&#x09;ascript:x()">a</a> <a href="data:text/html,x">b</a> <a href="/q/1">c</a>', 'a b c'],
  [
    '<a href="mailto:a@example.org">a</a> <a href="//example.org/b">b</a>',
    '[a](mailto:a@example.org) [b](https://example.org/b)',
  ],
  [
    '<a href="https://example.org/a.png"><img src="https://example.org/a.png" alt="enter image description here"></a>',
    '[Image](https://example.org/a.png)',
  ],
  [
    '<a href="https://example.org/"><img src="https://example.org/a.png" alt="Plot"></a>',
    '[Image: Plot](https://example.org/) ([image](https://example.org/a.png))',
  ],
  ['<code><a href="https://example.org/">fold</a></code>', '[`fold`](https://example.org/)'],
  ['<b><p>a</p><p>b</p></b>', '**a**\n\n**b**'],
  ['<code>a  +  b </code> c', '`a  +  b ` c'],
  ['<ul><li>a</li><ul><li>b</li></ul><li>c</li><li></li></ul>', '* a\n  * b\n* c'],
  ['<table><caption>a</caption><tr><td>b</td></tr></table>', 'a\n\n| b |\n| - |'],
  ['<table><tr><td colspan="999999999">a</td><td>b</td></tr></table>', 'a\n\nb'],
])('%s', (html, markdown) => expect(print(htmlToMdast(html))).toBe(markdown));

test('a relative link is resolved against the post', () => {
  expect(print(htmlToMdast('<a href="/q/2">c</a>', { base: 'https://example.org/a/1' }))).toBe(
    '[c](https://example.org/q/2)',
  );
});

test('raised words stay raised on the page', async () => {
  expect(await renderPost({ body: htmlToMdast('n<sup>th</sup>') })).toBe('<p>n<sup>th</sup></p>');
  expect(await renderPost({ body: htmlToMdast('<i>x</i><sup>n</sup>') })).toBe(
    '<p><em>x</em><sup>n</sup></p>',
  );
});

test.each([
  ['<pre class="lang-hs s-code-block"><code>x</code></pre>', ['haskell']],
  ['<pre><code class="language-none">val x = 1</code></pre>', ['text']],
  ['<!-- language-all: lang-java --><!-- language: lang-py --><pre>x</pre><pre>y</pre>', ['python', 'java']],
  ['<pre class="lang-scala">scala&gt; 1\nres0: Int = 1</pre>', ['repl']],
  ['<pre>Main.scala:3: error: not found: value y</pre>', ['output']],
  ['<pre>public static void main(String[] args) {\n}</pre>', ['java']],
])('the language of %s', (html, languages) => {
  const body = htmlToMdast(html);
  labelCode([body], '', ['scala']);
  expect(body.map(({ lang }) => lang)).toEqual(languages);
});

test('code keeps its indentation, or its lack of any', () => {
  expect(htmlToMdast('<pre><code>\ndef f = {\n1\n\t  }\n</code></pre>')[0].value).toBe('def f = {\n1\n\t  }');
});

test('deep nesting and countless elements are refused', () => {
  expect(() => htmlToMdast('<blockquote>'.repeat(100_000))).toThrow('nested over 100 deep');
  expect(() => htmlToMdast('<br>'.repeat(100_000))).toThrow('over 20,000 elements');
});

test('any soup of tags keeps its words, and gives no raw HTML, image or unsafe link', () => {
  const names =
    'p div b i a ul ol li table tbody tr td th caption pre code blockquote h2 sup br hr dl dt video x-y'.split(
      ' ',
    );
  const tag = fc
    .constantFrom(...names)
    .chain((name) =>
      fc.constantFrom(
        `<${name}>`,
        `</${name}>`,
        `<${name} href="javascript:x">`,
        `<${name} href="https://example.org/">`,
      ),
    );
  fc.assert(
    fc.property(fc.array(fc.option(tag, { freq: 3 }), { maxLength: 40, size: 'max' }), (parts) => {
      const children = htmlToMdast(parts.map((part, at) => part ?? ` w${at}. `).join(''));
      const text = plainText(children);
      parts.forEach((part, at) => part ?? expect(text).toContain(`w${at}.`));
      visit({ type: 'root', children }, ({ type, url = 'https:' }) => {
        expect(`${type} ${url}`).toMatch(/^(?!html|image)\w+ https:/);
      });
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test.each([
  ['see https://example.org/a_(b).', 'see <https://example.org/a_(b)>.'],
  [
    '**so** `_ + _` [x](javascript:y) [z](https://example.org/)',
    '**so** `_ + _` x [z](https://example.org/)',
  ],
  ['# 1 is *not* <b>', '\\# 1 is *not* \\<b>'],
])('the comment %s', (written, markdown) => expect(print(commentToMdast(written))).toBe(markdown));
