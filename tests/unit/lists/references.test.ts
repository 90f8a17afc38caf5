import { expect, test } from 'vitest';
import { createResolver } from '../../../scripts/course/references/index.ts';
import { pagesOf } from '../../../scripts/course/references/outline.ts';
import { guides, site, threads } from './material.ts';

const known = {
  pages: pagesOf(threads, guides),
  site,
  shortNames: { slash: 'scya0hch', again: '/go/slash/', ping: '/go/pong/', pong: '/go/ping/' },
  forwards: {
    '/q/0ldthr3d/': { to: '/q/scya0hch/' },
    '/q/0ldthr3d/#c-00000': { to: '/q/scya0hch/#c-c2jph', lines: [[5, 1, 2]] },
    '/q/g0n3g0n3/': { withdrawn: true, related: ['b28d3m2r'] },
    '/q/scya0hch/#a-00000': { withdrawn: true },
  },
};
const resolve = createResolver(known);

test.each([
  ['scya0hch', '/q/scya0hch/'],
  ['SCYA0HCH#question', '/q/scya0hch/#question'],
  ['q/scya0hch', '/q/scya0hch/'],
  ['/cs210/faq/q/scya0hch/#a-ym0ca', '/q/scya0hch/#a-ym0ca'],
  ['example.org/cs210/faq/concepts/lists/', '/concepts/lists/'],
  ['https://example.org/cs210/faq/', '/'],
  ['https://example.org/cs210/faq/q/scya0hch/?list=folds&item=5#c-c2jph-L2-L1', '/q/scya0hch/#c-c2jph-L1-L2'],
  ['https://example.org/cs210/faq/q/scya0hch/embed/#a-ym0ca', '/q/scya0hch/#a-ym0ca'],
  ['https://former.example/q/scya0hch/', '/q/scya0hch/'],
  ['http://localhost:4321/errors/match-error/', '/errors/match-error/'],
  ['file:///C:/My%20Site/symbols/underscore/index.html#import', '/symbols/underscore/#import'],
  ['/search/?q=%2F%3A', '/search/?q=%2F%3A'],
  ['/explain/#v=1&code=_+%2B+1', '/explain/#v=1&code=_+%2B+1'],
  ['0ldthr3d#a-ym0ca', '/q/scya0hch/#a-ym0ca'],
  ['0ldthr3d#c-00000-L6', '/q/scya0hch/#c-c2jph-L2'],
  ['/go/again/#a-ym0ca', '/q/scya0hch/#a-ym0ca'],
])('%s is %s', (reference, address) => {
  expect(resolve(reference).address).toBe(address);
});

test.each([
  ['scya0hcb', 'is not on this site. The nearest is /q/scya0hch/ (What does the /: operator do?).'],
  ['/concepts/fold/', 'The nearest is /concepts/folds/'],
  ['folds', 'The nearest is /concepts/folds/'],
  ['/concepts/match-error/', 'The nearest is /errors/match-error/'],
  ['tuple element by index', 'The nearest is /q/nd83zvcr/'],
  ['/go/slahs/', 'The nearest is /go/slash/'],
  ['g0n3g0n3', 'was withdrawn. The nearest is /q/b28d3m2r/'],
  ['scya0hch#a-00000', 'was withdrawn.'],
  ['scya0hch#a-ym0cb', 'The nearest is /q/scya0hch/#a-ym0ca (Answer 2).'],
  ['scya0hch#answer-3', 'The nearest is /q/scya0hch/#a-0qtsg (Answer 3).'],
  ['scya0hch#c-c2jph-L2-L9', 'is outside a block of 2 lines.'],
  ['/symbols/underscore/#imports', 'The nearest is /symbols/underscore/#import'],
  ['/go/ping/', 'circle'],
  ['constructor', 'is not on this site.'],
  ['https://other.example/concepts/folds/', 'is not on this site, https://example.org/cs210/faq/.'],
])('%s is refused: %s', (reference, message) => {
  expect(resolve(reference).explain()).toContain(message);
});

test('a short name that is the nearest match for its own faulty target is not followed for ever', () => {
  const looping = createResolver({ ...known, shortNames: { week3: '/go/week4/' } });
  expect(looping('/go/week3/').explain()).toContain('"/go/week4/" is not on this site.');
});

test('an id that is like no other is matched by the words of its link', () => {
  expect(resolve('/q/zzzzzzzz/', 'What does the /: operator do').explain()).toContain('/q/scya0hch/');
});

test('while the site has no address, a URL on any host is taken by the end of its path', () => {
  const unaddressed = createResolver({ ...known, site: { base: '/' } });
  expect(unaddressed('https://uni.example/x/concepts/folds/').address).toBe('/concepts/folds/');
  expect(unaddressed('https://stackoverflow.com/q/12345678').isElsewhere).toBe(true);
});
