import { expect, test } from 'vitest';
import { printCorrection } from '../../scripts/ingest/curate/index.ts';
import { userFolder } from '../support/cli.ts';
import { readJson } from '../support/sources.ts';
import { ASK, CALL, idOf, INITS, markOf, SCAN } from '../unit/curate/editor.ts';

const QUESTION = `Café quiz: ${ASK}`;
const ANSWER = `@Zoë ${SCAN}`;
const PAGE = [QUESTION, ANSWER, CALL, INITS].join('\n');
const CORRECTION = printCorrection({
  thread: idOf(QUESTION),
  title: 'Running totals',
  concepts: ['folds'],
  through: markOf(INITS),
  answers: [markOf(ANSWER), markOf(INITS)],
  code: [markOf(CALL)],
});
const absent = (thread) => printCorrection({ thread, hide: true });

test('a correction follows its text into a renamed, re-encoded file', async () => {
  const saved = `\uFEFF\n${PAGE.normalize('NFD').replace('@', '#').replace('is called', 'is\u00A0called')}\n`;
  using folder = userFolder({
    'curation/totals.yaml': CORRECTION,
    'old/a.txt': PAGE,
    'new/week 3/b.txt': saved.replaceAll('\n', ' \r\n'),
  });
  for (const source of ['old', 'new']) {
    const { stdout } = await folder.must('ingest', source, '--json', 'out.json');
    expect(stdout).toContain('0 warnings');
    expect(readJson(folder.path('out.json')).threads).toMatchObject([
      {
        id: idOf(QUESTION),
        title: 'Running totals',
        concepts: ['folds'],
        posts: [{}, { boundary: 'corrected', blocks: [{}, { kind: 'code' }] }, { boundary: 'corrected' }],
      },
    ]);
  }
});

test('a stale correction is reported, and those for other sources are not', async () => {
  using folder = userFolder({
    'a.txt': PAGE,
    'curation/loose.yaml': absent('aaaaaaaa'),
    'curation/ours/totals.yaml': CORRECTION,
    'curation/ours/gone.yaml': absent('bbbbbbbb'),
    'curation/theirs/other.yaml': absent('cccccccc'),
  });
  const { stdout, stderr } = await folder.must('ingest', 'a.txt');
  expect(stdout).toContain('2 warnings');
  expect(stderr).toContain('loose.yaml: no thread has the id aaaaaaaa');
  expect(stderr).toContain('gone.yaml: no thread has the id bbbbbbbb');
});

test('a broken correction stops the run, unless corrections are left out', async () => {
  using folder = userFolder({ 'a.txt': PAGE, 'curation/bad.yaml': 'version: [' });
  const { status, stderr } = await folder.run('ingest', 'a.txt');
  expect(status).toBe(1);
  expect(stderr).toContain('bad.yaml: cannot be read as YAML');
  await folder.must('ingest', 'a.txt', '--no-curation');
});
