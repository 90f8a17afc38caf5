import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resolveAddress } from '../../scripts/course/config/site-address.ts';
import { addPage, checkPages } from '../../scripts/publish/finish-pages.ts';
import { siteFiles } from '../../scripts/lib/site-files.ts';
import { StagedSite } from '../../scripts/publish/staged-site.ts';
import { userFolder } from '../support/cli.ts';

const NOINDEX = '<meta name="robots" content="noindex">';

function finishPages(dir, base) {
  const site = new StagedSite(dir);
  for (const file of siteFiles(dir)) addPage(site, file, readFileSync(dir + file, 'utf8'), { base });
  checkPages(site);
}

test('root addresses become relative, and on the 404 page start with the base', () => {
  const links =
    '<a title="a=/b" href="/q/x/#top">href="/text"</a><a href="//other.example/">.</a><form action="/"></form>';
  using site = userFolder({
    'index.html': links,
    '404.html': NOINDEX + links,
    'q/x/index.html': `<p id="top">${links}`,
  });
  finishPages(site.root, '/faq/');
  const from = (root) => links.replace('href="/q', `href="${root}q`).replace('action="/', `action="${root}`);
  expect(readFileSync(site.path('index.html'), 'utf8')).toBe(from('./'));
  expect(readFileSync(site.path('q/x/index.html'), 'utf8')).toBe(`<p id="top">${from('../../')}`);
  expect(readFileSync(site.path('404.html'), 'utf8')).toBe(NOINDEX + from('/faq/'));
});

test.each([
  ['<a href="/gone/">', '/index.html: links to /gone/, which does not exist.'],
  ['<img src="/gone.png">', '/index.html: links to /gone.png, which does not exist.'],
  ['<a href="/about/#gone">', '/index.html: links to /about/#gone, which has no such anchor.'],
  ['<a href="#gone">', '/index.html: links to #gone, which has no such anchor.'],
])('publishing fails on %s', (html, message) => {
  using site = userFolder({ 'index.html': html, 'about/index.html': '<h1 id="here">' });
  expect(() => finishPages(site.root, '/')).toThrow(message);
});

test('publishing fails on pages that link only to each other, and names just those', () => {
  using site = userFolder({
    'index.html': '<a href="/near/">',
    'near/index.html': '<a href="../far/?from=near">',
    'far/index.html': '',
    'embed/index.html': `${NOINDEX}<a href="/one/">`,
    'one/index.html': '<a href="/two/"></a><a href="/">',
    'two/index.html': '<a href="/one/">',
  });
  expect(() => finishPages(site.root, '/')).toThrow(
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
