import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { resolveAddress } from '../../scripts/course/config/site-address.ts';
import { finishPages } from '../../scripts/publish/finish-pages.ts';
import { userFolder } from '../support/cli.ts';

const NOINDEX = '<meta name="robots" content="noindex">';

test('root addresses become relative, and on the 404 page start with the base', () => {
  const links =
    '<a title="a=/b" href="/q/x/#top">href="/text"</a><a href="//other.example/">.</a><form action="/"></form>';
  using site = userFolder({
    'index.html': links,
    '404.html': NOINDEX + links,
    'q/x/index.html': `<p id="top">${links}`,
  });
  finishPages(site.root, { base: '/faq/' });
  const from = (root) => links.replace('href="/q', `href="${root}q`).replace('action="/', `action="${root}`);
  expect(readFileSync(site.path('index.html'), 'utf8')).toBe(from('./'));
  expect(readFileSync(site.path('q/x/index.html'), 'utf8')).toBe(`<p id="top">${from('../../')}`);
  expect(readFileSync(site.path('404.html'), 'utf8')).toBe(NOINDEX + from('/faq/'));
});

test('links that Astro starts with the base become relative too, even if a folder has the base’s name', () => {
  using site = userFolder({
    'index.html': '<a href="/q/x/"><a href="/q/q/x/"><img src="/q/a.png" srcset="/q/a.png 1x, /q/b.png 2x">',
    'q/x/index.html': '',
    'a.png': '',
    'b.png': '',
  });
  finishPages(site.root, { base: '/q/' });
  expect(readFileSync(site.path('index.html'), 'utf8')).toBe(
    '<a href="./q/x/"><a href="./q/x/"><img src="./a.png" srcset="./a.png 1x, ./b.png 2x">',
  );
});

test('a page from public/ is neither changed nor checked', () => {
  const html = '<a href="/elsewhere/">';
  using folder = userFolder({ 'site/index.html': '', 'site/own.html': html, 'public/own.html': html });
  const pages = finishPages(folder.path('site'), { base: '/', publicDir: folder.path('public') });
  expect(pages).toEqual([{ path: '/', indexable: true }]);
  expect(readFileSync(folder.path('site/own.html'), 'utf8')).toBe(html);
});

test.each([
  ['<a href="/gone/">', '/index.html: links to /gone/, which does not exist.'],
  ['<img src="/gone.png">', '/index.html: links to /gone.png, which does not exist.'],
  ['<a href="/about/#gone">', '/index.html: links to /about/#gone, which has no such anchor.'],
  ['<a href="#gone">', '/index.html: links to #gone, which has no such anchor.'],
])('publishing fails on %s', (html, message) => {
  using site = userFolder({ 'index.html': html, 'about/index.html': '<h1 id="here">' });
  expect(() => finishPages(site.root, { base: '/' })).toThrow(message);
});

test('publishing warns of pages that link only to each other, and names just those', () => {
  using site = userFolder({
    'index.html': '<a href="/near/">',
    'near/index.html': '<a href="../far/?from=near">',
    'far/index.html': '',
    'embed/index.html': `${NOINDEX}<a href="/one/">`,
    'one/index.html': '<a href="/two/"></a><a href="/">',
    'two/index.html': '<a href="/one/">',
  });
  using printed = vi.spyOn(console, 'error').mockReturnValue();
  finishPages(site.root, { base: '/' });
  expect(printed.mock.lastCall[1]).toMatch(
    /^The site has orphan pages:\n {2}\/one\/index.html: no link .*\n {2}\/two\/index.html: no link .*$/,
  );
});

test.each([
  [{}, { base: '/', address: undefined }],
  [{ base: 'cs210/faq' }, { base: '/cs210/faq/', address: undefined }],
  [{ site: 'https://example.org/faq' }, { base: '/faq/', address: 'https://example.org/faq/' }],
  [
    { site: 'https://example.org', base: '/faq/' },
    { base: '/faq/', address: 'https://example.org/faq/' },
  ],
])('%j is understood as %j', (flags, expected) => {
  expect(resolveAddress(flags)).toEqual(expected);
});

test.each([{ site: 'example.org' }, { site: 'ftp://example.org' }, { base: '/a b/' }, { base: '/../' }])(
  '%j is refused, with the value quoted',
  (flags) => {
    expect(() => resolveAddress(flags)).toThrow(`"${Object.values(flags)[0]}"`);
  },
);
