import { expect, test } from 'vitest';
import { printCorrection } from '../../../scripts/ingest/curate/index.ts';
import { readCorrections } from '../../../scripts/ingest/curate/read-corrections.ts';
import { UserError } from '../../../scripts/lib/errors.ts';
import { userFolder } from '../../support/cli.ts';

const HEAD = 'version: 1\nthread: k3f9x2ab\n';

function read(files, folders = ['.']) {
  using folder = userFolder(files);
  return readCorrections(
    folders.map((name) => folder.path(name)),
    ['folds'],
  );
}

test.each([
  ['broken YAML', `${HEAD}answers: [h7k2m`, /cannot be read as YAML/],
  ['a field given twice', `${HEAD}title: A\ntitle: B`, /cannot be read as YAML/],
  ['an unknown alias', `${HEAD}title: *star`, /cannot be read as YAML/],
  ['a title that YAML would cut short', `${HEAD}title: What does #:: do?`, /start of a comment/],
  ['a later version', 'version: 2\nthread: k3f9x2ab', /has version 2, but/],
  ['no version', 'thread: k3f9x2ab', /expected "version: 1"/],
  ['a misspelt field', `${HEAD}titel: A`, /titel/],
  ['an unknown concept', `${HEAD}concepts: [fold]`, /concepts.0: expected the name of a file.*"fold"/],
  ['a line number for a mark', `${HEAD}answers: [12]`, /expected a line mark/],
  ['a thread that repeats itself', `${HEAD}repeats: k3f9x2ab`, /cannot repeat itself/],
  ['no content', '', /empty/],
])('a file with %s is refused by name', (_, text, cause) => {
  const attempt = () => read({ 'bad.yaml': text });
  expect(attempt).toThrow(UserError);
  expect(attempt).toThrow(/bad\.yaml: /);
  expect(attempt).toThrow(cause);
});

test('marks that look like numbers stay text', () => {
  expect(read({ 'a.yaml': `${HEAD}answers: [12e45, 00123]` })[0].answers).toEqual(['12e45', '00123']);
});

test('a printed correction reads back the same', () => {
  const fields = { thread: '12345678', title: "Why: isn't #:: lazy?", hide: false, code: ['12e45..h7k2m~2'] };
  expect(read({ 'a.yaml': printCorrection(fields) })).toMatchObject([fields]);
});

test('two files in one folder may not correct one thread', () => {
  expect(() => read({ 'a.yaml': HEAD, 'more/b.yml': HEAD })).toThrow(/b\.yml: .*a\.yaml also corrects/);
});

test('a later folder overrides an earlier one', () => {
  const files = { 'shipped/a.yaml': `${HEAD}hide: true`, 'own/a.yaml': `${HEAD}title: Mine` };
  expect(read(files, ['shipped', 'own']).map(({ title, hide }) => [title, hide])).toEqual([
    ['Mine', undefined],
  ]);
});
