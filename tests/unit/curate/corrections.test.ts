import { describe, expect, test } from 'vitest';
import { ASK, ASK_SEALED, CALL, corrected, idOf, INITS, markOf, SCAN, SEALED, textsOf } from './editor.ts';

const thread = idOf(ASK);
const sealed = idOf(ASK_SEALED);
const TWO_THREADS = [ASK, `post? ${SCAN}`, `thread? ${ASK_SEALED}`, `post? ${SEALED}`];
const APART = [
  [ASK, SCAN],
  [ASK_SEALED, SEALED],
];
const range = (first, last) => `${markOf(first)}..${markOf(last)}`;
const rolesOf = ({ lines }) => lines.map(({ role }) => role.value);

/** The posts of each thread, given corrections that must all apply. */
function postsAfter(corrections, ...pages) {
  const { threads, warnings } = corrected(corrections, ...pages);
  expect(warnings).toEqual([]);
  return threads.map(textsOf);
}

describe('a whole thread', () => {
  test('takes a title and concepts, and keeps its id', () => {
    const fields = { title: 'What does #:: do?', concepts: ['folds', 'lists'] };
    const [first, second] = corrected([{ thread, ...fields }], TWO_THREADS).threads;
    expect(first).toMatchObject({ id: thread, titleFrom: 'corrected', ...fields });
    expect(second.titleFrom).toBe('inferred');
  });

  test('is hidden in every copy', () => {
    expect(postsAfter([{ thread, hide: true }], TWO_THREADS, [ASK, `post? ${INITS}`])).toEqual([APART[1]]);
  });

  test('is merged into the one that it repeats, whose question stays first', () => {
    const { threads } = corrected([{ thread: sealed, repeats: thread }], TWO_THREADS);
    expect(threads).toMatchObject([{ id: thread, aliases: [sealed], origins: [{}, {}] }]);
    const [question, ...answers] = textsOf(threads[0]);
    expect(question).toBe(`${ASK}\n${ASK_SEALED}`);
    expect(answers).toEqual([SCAN, SEALED]);
  });

  test('survives when two threads are said to repeat each other', () => {
    const both = [
      { thread, repeats: sealed },
      { thread: sealed, repeats: thread },
    ];
    expect(postsAfter(both, TWO_THREADS)).toHaveLength(1);
  });
});

describe('threads', () => {
  const RUN_ON = [ASK, `post? ${SCAN}`, ASK_SEALED, `post? ${SEALED}`];
  const split = { thread, split: [markOf(ASK_SEALED)], through: markOf(SCAN) };

  test.each([
    ['on an untitled page', RUN_ON],
    ['under a title', ['title! Totals', ...RUN_ON]],
    ['where the automatic pass agrees', TWO_THREADS],
  ])('are split %s', (_, page) => {
    expect(postsAfter([split], page)).toEqual(APART);
  });

  test('are split by a correction of the second', () => {
    expect(postsAfter([{ thread: sealed }], RUN_ON)).toEqual(APART);
  });

  test('can be corrected in turn once split', () => {
    const { threads } = corrected([split, { thread: sealed, title: 'Sealed' }], ['title! Totals', ...RUN_ON]);
    expect(threads.map(({ title }) => title)).toEqual(['Totals', 'Sealed']);
  });

  test('have a start that came too early moved down', () => {
    const page = [ASK, `thread? ${SCAN}`, ASK_SEALED, `post? ${SEALED}`];
    expect(postsAfter([split], page)).toEqual(APART);
  });

  test('have a start that came too late moved up', () => {
    const page = [ASK, `post? ${SCAN}`, ASK_SEALED, `thread? ${SEALED}`];
    expect(postsAfter([split, { thread: sealed, through: markOf(SEALED) }], page)).toEqual(APART);
  });

  test('are joined by any line of the second', () => {
    expect(postsAfter([{ thread, through: markOf(ASK_SEALED) }], TWO_THREADS)).toEqual([APART.flat()]);
  });

  test('are joined across a line that only looked like a title', () => {
    const join = { thread, through: markOf(INITS), prose: [markOf(SCAN)], answers: [markOf(SCAN)] };
    expect(postsAfter([join], [ASK, `title! ${SCAN}`, INITS])).toEqual([[ASK, `${SCAN}\n${INITS}`]]);
  });

  test('are not split where a reply quotes the question', () => {
    const page = ['title! Totals', ASK, `post? ${ASK}`, SCAN];
    const fields = { thread, through: markOf(SCAN), answers: [`${markOf(ASK)}~2`] };
    expect(postsAfter([fields], page)).toEqual([[ASK, `${ASK}\n${SCAN}`]]);
  });
});

describe('answers', () => {
  test('replace the guesses, and count as corrected', () => {
    const fields = { thread, answers: [markOf(SCAN), markOf(INITS)] };
    const { threads, lines } = corrected([fields], [ASK, SCAN, `post? ${CALL}`, `post? ${INITS}`]);
    expect(textsOf(threads[0])).toEqual([ASK, `${SCAN}\n${CALL}`, INITS]);
    expect(threads[0].posts.map(({ boundary }) => boundary)).toEqual(['source', 'corrected', 'corrected']);
    expect(lines.filter(({ starts }) => starts.from === 'inferred')).toEqual([]);
  });

  test('may be none', () => {
    expect(postsAfter([{ thread, answers: [] }], [ASK, `post? ${SCAN}`])).toEqual([[`${ASK}\n${SCAN}`]]);
  });

  test('leave alone a marked answer that a newer copy has gained', () => {
    const fields = { thread, through: markOf(SCAN), answers: [markOf(SCAN)] };
    expect(postsAfter([fields], [ASK, `post! ${INITS}`, `post! ${SCAN}`])).toEqual([[ASK, INITS, SCAN]]);
  });

  test('lose a start that the source marks when it is said to continue', () => {
    const page = [ASK, `post! ${SCAN}`, `post! ${INITS}`];
    expect(postsAfter([{ thread, continues: [markOf(INITS)] }], page)).toEqual([[ASK, `${SCAN}\n${INITS}`]]);
  });

  test('may move the end of a short question, and so its id', () => {
    const fields = { thread: idOf(ASK_SEALED, SEALED), title: 'Sealed', answers: [markOf(SEALED)] };
    expect(corrected([fields], [ASK_SEALED, SEALED]).threads).toMatchObject([
      { id: sealed, title: 'Sealed' },
    ]);
  });
});

describe('lines', () => {
  test('become code, prose or furniture', () => {
    const fields = { thread, code: [markOf(CALL)], prose: [markOf(SCAN)], furniture: [markOf('Share')] };
    const { threads, lines } = corrected([fields], [ASK, `code? ${SCAN}`, CALL, 'Share']);
    expect(threads[0].posts[0].body.map(({ type }) => type)).toEqual(['paragraph', 'paragraph', 'code']);
    expect(lines.slice(1).map(({ role }) => role.from)).toEqual(['corrected', 'corrected', 'corrected']);
  });

  test('follow the narrowest range, and furniture within a range stays out', () => {
    const fields = { thread, code: [markOf(CALL)], prose: [range(ASK, INITS)] };
    const page = [ASK, `code? ${SCAN}`, CALL, 'furniture! 3 Likes', INITS];
    expect(rolesOf(corrected([fields], page))).toEqual(['prose', 'prose', 'code', 'furniture', 'prose']);
  });

  test('are told apart by count when they recur', () => {
    const fields = { thread, code: [`${markOf(CALL)}~2`] };
    expect(rolesOf(corrected([fields], [ASK, CALL, CALL]))).toEqual(['prose', 'prose', 'code']);
  });
});

describe('a warning', () => {
  test.each(['split', 'answers', 'continues', 'code', 'prose', 'furniture'])(
    'names a stale %s mark',
    (field) => {
      const { threads, warnings } = corrected([{ thread, [field]: ['zzzzz'] }], TWO_THREADS);
      expect(warnings).toEqual([`${field}: zzzzz matches no line of thread ${thread}`]);
      expect(threads.map(textsOf)).toEqual(APART);
    },
  );

  test.each([
    ['a stale end', [{ thread, through: 'zzzzz' }], /through: zzzzz matches no line/],
    ['a backward range', [{ thread, code: [range(SCAN, ASK)] }], /code: .* matches no line/],
    ['an absent thread', [{ thread: 'zzzzzzzz', hide: true }], /no thread has the id zzzzzzzz/],
    ['an absent original', [{ thread, repeats: 'zzzzzzzz' }], /repeats: no thread has the id/],
    ['two files for one thread', [{ thread: sealed }, { thread: idOf(ASK_SEALED, SEALED) }], /0.yaml also/],
  ])('tells of %s', (_, corrections, reason) => {
    expect(corrected(corrections, TWO_THREADS).warnings).toEqual([expect.stringMatching(reason)]);
  });
});
