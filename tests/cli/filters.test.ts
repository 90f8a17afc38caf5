import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chooseSources } from '../../scripts/course/choose-sources.ts';
import { parseConfig } from '../../scripts/course/config/parse-config.ts';
import { chooseLedger } from '../../scripts/course/ledger/choose-ledger.ts';
import { userFolder } from '../support/cli.ts';
import { questionRow, table } from '../support/exports.ts';

const files = {
  'scala-answers.config.yaml':
    'sources: Posts.xml\ntags: [scala]\nminScore: 2\nsourceSite: https://example.org/\n',
  'Posts.xml': table('posts', [
    questionRow(1, { Score: 5, Body: 'How do folds work?' }),
    questionRow(2, { Score: 1, Body: 'What is an extractor?' }),
    questionRow(3, { Score: 5, Body: 'Where does the build go?', Tags: '|sbt|' }),
  ]),
};

test('the config filters exports and names their site, and each flag wins over its key', async () => {
  using folder = userFolder(files);
  const addresses = async (...flags) => {
    await folder.must('ingest', '--json', 'out.json', ...flags);
    return JSON.parse(readFileSync(folder.path('out.json'), 'utf8'))
      .threads.map(({ source }) => source.url)
      .sort();
  };
  expect(await addresses()).toEqual(['https://example.org/questions/1']);
  expect(await addresses('--tag', 'sbt', '--tag', 'scala', '--source-site', 'example.com')).toEqual([
    'https://example.com/questions/1',
    'https://example.com/questions/3',
  ]);
  const { status, stderr } = await folder.run('ingest', '--min-score', '50');
  expect(status).toBe(1);
  expect(stderr).toContain('the tag scala and a score of 50 or more');
});

test('trying another filter leaves the ledger alone', () => {
  const config = parseConfig('sources: starter\ntags: scala');
  const ledgerWith = (flags) => chooseLedger(chooseSources([], config, flags), config, flags);
  expect(ledgerWith({ tag: ['scala'] })).toBeDefined();
  expect(ledgerWith({ minScore: 3 })).toBeUndefined();
});
