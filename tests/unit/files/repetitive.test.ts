import { expect, test } from 'vitest';
import { sharedRuns } from '../../../scripts/ingest/dedupe/align.ts';
import { phrasesOfPosts } from '../../../scripts/course/ledger/phrase-index.ts';
import { shortlist } from '../../../scripts/course/ledger/shortlist.ts';
import { sketchPost } from '../../../scripts/course/ledger/sketch.ts';
import { parseWithinLimits } from '../../../scripts/lib/markdown/limits.ts';
import { highlight } from '../../../src/site/markdown/highlight.ts';
import { post } from '../../support/threads.ts';

test.each([
  ['> '.repeat(20_000), 'nested too deeply'],
  ['[a]('.repeat(20_000), 'too much markup'],
  [']\n'.repeat(5000), 'too much markup'],
  [`${'*'.repeat(400)}a${'*'.repeat(400)}`, 'nested too deeply'],
  [`${'|a'.repeat(1000)}\n${'|-'.repeat(1000)}\n${'|a\n'.repeat(1000)}`, 'a table of over'],
  ['- a\n'.repeat(20_000), 'lines of Markdown'],
])('Markdown %#, which would stall the parser or overflow a stack, is refused', (markdown, cause) => {
  expect(() => parseWithinLimits(markdown)).toThrow(cause);
});

test.each(['['.repeat(300), 'if (a) {\n'.repeat(3000)])(
  'code %#, which would stall a grammar, is shown plain',
  async (code) => {
    expect(await highlight(code, 'java')).toEqual(code.split('\n').map((text) => [{ text }]));
  },
);

test('the runs that two repetitive copies share grow with their length, not its square', () => {
  const copy = (last) => [...Array(20_000).fill(1), last];
  const compared = sharedRuns(copy(2), copy(3)).reduce((sum, { length }) => sum + length, 0);
  expect(compared).toBeGreaterThanOrEqual(20_000);
  expect(compared).toBeLessThan(100 * 20_000);
});

test('in a huge thread, the ledger compares an edited post with a few others, its new form among them', () => {
  const numbered = (at, verb) =>
    post(`${verb} the same long fold as ever, but on list${at} and nothing else.`);
  const places = Array.from({ length: 500 }, (_, at) => ({
    sum: `${at}`,
    phrases: phrasesOfPosts([numbered(at, 'Use')]),
  }));
  const compared = shortlist(places)(sketchPost(numbered(400, 'Try'), 'answer'));
  expect(compared).toContain(places[400]);
  expect(compared.length).toBeLessThan(20);
});
