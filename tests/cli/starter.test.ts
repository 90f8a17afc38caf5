import { beforeAll, expect, test } from 'vitest';
import { findFiles } from '../../scripts/ingest/read/find-files.ts';
import { readText } from '../../scripts/lib/files/read-text.ts';
import { inferLayout } from '../../scripts/ingest/restore/structure/index.ts';
import { STARTER } from '../../scripts/lib/paths.ts';
import { userFolder } from '../support/cli.ts';
import { readJson } from '../support/sources.ts';

let run;
let threads;

beforeAll(async () => {
  using folder = userFolder();
  run = await folder.must('ingest', '--json', 'out.json');
  threads = readJson(folder.path('out.json')).threads;
});

const filesOf = ({ origins }) => origins.map(({ file }) => file).sort();

test('the samples make 37 threads with no warning', () => {
  expect(run.stdout).toContain('9 files, 37 threads, 2 repeats merged, 0 warnings');
  expect(run.stderr).toBe('');
});

test('the samples come in all four shapes', () => {
  const shapes = findFiles([STARTER]).map(({ name, path }) => [
    name,
    inferLayout(name, readText(path)).shape,
  ]);
  expect(Object.fromEntries(shapes)).toEqual({
    'article-ruby-blocks.md': 'article',
    'collections.txt': 'titled',
    'forum-first-match.txt': 'forum',
    'forum-nested-case-classes.txt': 'forum',
    'functions-and-types.txt': 'titled',
    'patterns-and-options.txt': 'titled',
    'underscores-and-folds.txt': 'titled',
    'untitled-everyday-code.txt': 'untitled',
    'untitled-syntax.txt': 'untitled',
  });
});

test('an untitled copy merges with the titled one and takes its title', () => {
  const thread = threads.find(({ title }) => title === 'What does the underscore after a method name mean?');
  expect(filesOf(thread)).toEqual(['functions-and-types.txt', 'untitled-syntax.txt']);
  expect(thread.posts).toHaveLength(3);
});

test('a copy with an extra answer merges and keeps that answer', () => {
  const thread = threads.find(({ title }) => title.startsWith('How do I sort by two fields'));
  expect(filesOf(thread)).toEqual(['collections.txt', 'functions-and-types.txt']);
  expect(thread.posts).toHaveLength(4);
  expect(thread.posts[3].blocks[0].text).toMatch(/^Sorting is stable/);
});

test('every sample has a concept, and all but the article have at least two answers', () => {
  expect(threads.filter(({ concepts }) => concepts.length === 0)).toEqual([]);
  expect(threads.filter(({ posts }) => posts.length < 3).map(filesOf)).toEqual([['article-ruby-blocks.md']]);
});

test('the samples show each kind of cross-link', () => {
  const twice = threads.find(({ title }) => title.includes('underscore twice'));
  const scope = threads.find(({ title }) => title.startsWith('How far does the scope'));
  expect(twice.mentions).toContain(`/q/${scope.id}/`);
  expect([twice.alike, scope.alike]).toEqual([[scope.id], [twice.id]]);
  expect(twice.related).not.toContain(scope.id);
  const kinds = threads.flatMap(({ mentions }) => mentions.map((address) => address.split('/')[1]));
  expect(new Set(kinds)).toEqual(new Set(['q', 'concepts', 'symbols', 'errors']));
});
