import { expect, test } from 'vitest';
import { plainText } from '../../../src/core/blocks.ts';
import { answerRow, questionRow, readFiles, table, textsOf } from '../../support/exports.ts';

const posts = (...rows) => ({ 'Posts.xml': table('posts', rows) });
const ids = ({ threads }) => threads.map(({ source }) => source.id);

test('the accepted answer comes first, then the others by score and age', async () => {
  const answers = [
    answerRow(2, 1, { Score: 1 }),
    answerRow(3, 1, { Score: 9 }),
    answerRow(4, 1, { Score: -1 }),
    answerRow(5, 1, { Score: 1 }),
  ];
  const { threads } = await readFiles(posts(questionRow(1, { AcceptedAnswerId: 4 }), ...answers));
  expect(threads[0].posts.map(({ sourceId, accepted }) => sourceId + (accepted ? '!' : ''))).toEqual([
    '1',
    '4!',
    '3',
    '2',
    '5',
  ]);
});

const dump = {
  'pets.stackexchange.com/POSTS.XML': table('posts', [
    questionRow(1, {
      OwnerUserId: 7,
      CreationDate: '2019-02-03T04:05:06.789',
      ContentLicense: 'CC BY-SA 4.0',
    }),
    answerRow(2, 1, { OwnerDisplayName: 'gone', CreationDate: '2011-04-07T23:59:59.000' }),
    answerRow(3, 1, { CreationDate: '2011-04-08T00:00:00.000' }),
    { Id: 4, PostTypeId: 5, Body: 'A tag wiki' },
  ]),
  'pets.stackexchange.com/users.xml': table('users', [{ Id: 7, DisplayName: 'A & <b>' }]),
  'pets.stackexchange.com/Comments.xml': table('comments', [
    { Id: 9, PostId: 2, UserId: 7, Text: 'Use `map` on List<Int>' },
  ]),
  'pets.stackexchange.com/PostLinks.xml': table('postlinks', [
    { Id: 1, PostId: 1, RelatedPostId: 50, LinkTypeId: 1 },
    { Id: 2, PostId: 1, RelatedPostId: 60, LinkTypeId: 3 },
  ]),
  'pets.stackexchange.com/Votes.xml': table('votes', [{ Id: 1 }]),
  'pets.stackexchange.com/PostHistory.xml': table('posthistory', []),
};

test.each(['', 'pets.stackexchange.com/POSTS.XML'])(
  'the tables beside the posts complete them, given "%s"',
  async (source) => {
    const { threads, warnings } = await readFiles(dump, { source });
    expect(warnings).toEqual([]);
    expect(threads).toHaveLength(1);
    const [question, early, later] = threads[0].posts;
    expect(question.credit).toEqual({
      author: 'A & <b>',
      authorUrl: 'https://pets.stackexchange.com/users/7',
      date: '2019-02-03T04:05:06Z',
      url: 'https://pets.stackexchange.com/questions/1',
      licence: 'CC BY-SA 4.0',
    });
    expect(early.credit).toMatchObject({ author: 'gone', authorUrl: undefined, licence: 'CC BY-SA 2.5' });
    expect(later.credit.licence).toBe('CC BY-SA 3.0');
    expect(plainText(early.comments[0].body)).toBe('Use map on List<Int>');
    expect(early.comments[0].credit.author).toBe('A & <b>');
    expect(threads[0].source.duplicateOf).toEqual([
      { id: '60', url: 'https://pets.stackexchange.com/questions/60' },
    ]);
  },
);

test('a filter reads both tag spellings, matches whole tags and judges questions only', async () => {
  const files = posts(
    questionRow(1, { Tags: '<a><scala>', Score: 5 }),
    questionRow(2, { Tags: '|scala|b|', Score: 4 }),
    questionRow(3, { Tags: '|scalaz|', Score: 9 }),
    answerRow(4, 1, { Score: -3 }),
    answerRow(5, 3),
  );
  expect(ids(await readFiles(files, { filter: { tags: ['Scala'] } }))).toEqual(['1', '2']);
  const { threads, warnings } = await readFiles(files, { filter: { tags: ['scala'], minScore: 5 } });
  expect(threads.map(textsOf)).toEqual([['Question 1', 'Answer 4']]);
  expect(warnings).toEqual([]);
});

test.each([{}, { tags: ['scala'] }])(
  'an answer may precede its question, with the filter %o',
  async (filter) => {
    const { threads } = await readFiles(posts(answerRow(1, 2), questionRow(2), answerRow(3, 2)), { filter });
    expect(textsOf(threads[0])).toEqual(['Question 2', 'Answer 1', 'Answer 3']);
  },
);

test('a link names the site only if its number and words are those of a question in the dump', async () => {
  const linking = (slug) =>
    posts(
      questionRow(1, { Title: "Why don't folds stop?" }),
      answerRow(2, 1, { Body: `<a href="https://superuser.com/questions/1/${slug}">see</a>` }),
    );
  expect((await readFiles(linking('why-dont-folds-stop'))).threads[0].source.site).toBe('superuser.com');
  const { threads, notices, warnings } = await readFiles(linking('another-question'));
  expect(threads[0].posts[0].credit.url).toBeUndefined();
  expect(notices).toEqual([expect.stringContaining('--source-site')]);
  expect(warnings).toEqual([]);
  const named = await readFiles(linking('another-question'), { sourceSite: 'example.org' });
  expect(named.threads[0].posts[1].credit.url).toBe('https://example.org/a/2');
});

test('what is missing is said in one message', async () => {
  const { warnings } = await readFiles(
    posts(
      questionRow(1, { Body: '' }),
      questionRow(2, { AnswerCount: 2 }),
      answerRow(3, 2, { Body: ' ' }),
      answerRow(4, 99),
    ),
  );
  expect(warnings).toEqual([
    'Posts.xml: answers left out for having no question: 4; questions left out for having no body: 1; ' +
      'answers left out for having no body: 3; questions that lack answers: 2 (has 1 of 2).',
  ]);
});

const three = table('posts', [questionRow(1), questionRow(2), questionRow(3)]);

test('a dump cut anywhere keeps its whole rows and says so', async () => {
  for (let end = three.indexOf('<row') + 1; end < three.length; end += 23) {
    const cut = three.slice(0, end);
    const { threads, warnings } = await readFiles({ 'Posts.xml': cut });
    expect(threads).toHaveLength(cut.split('/>').length - 1);
    expect(warnings).toEqual([
      expect.stringMatching(`^Posts.xml: .*cut short.*line ${cut.split('\n').length}`),
    ]);
  }
});

test.each([
  ['a lost end', /Question 2.*/, ''],
  ['a stray quote', 'Question 2', 'the "second" one'],
  ['an unescaped tag', 'Question 2', '<b>two</b>'],
])('a row with %s costs only itself', async (_, from, to) => {
  const read = await readFiles({ 'Posts.xml': three.replace(from, to) });
  expect(ids(read)).toEqual(['1', '3']);
  expect(read.warnings).toEqual(['Posts.xml: damaged rows left out: line 4.']);
});

test('entities that a document type declares are not expanded', async () => {
  const declared = three
    .replace('<posts>', '<!DOCTYPE posts [<!ENTITY a "grown"><!ENTITY b SYSTEM ".secret">]>\n<posts>')
    .replace('Question 1', '&a; &b;');
  const { threads } = await readFiles({ 'Posts.xml': declared, '.secret': 'leaked' });
  expect(textsOf(threads[0])).toEqual(['&a; &b;']);
});

test('the encoding is found even if the first accent is far into the file', async () => {
  const text = table('posts', [
    questionRow(1, { Body: 'x '.repeat(80_000) }),
    questionRow(2, { Title: 'Café' }),
  ]);
  const crlf = text.replaceAll('\n', '\r\n');
  for (const bytes of [
    Buffer.from(crlf, 'latin1'),
    Buffer.from(`\uFEFF${crlf}`, 'utf16le'),
    text.normalize('NFD'),
  ])
    expect((await readFiles({ 'Posts.xml': bytes })).threads[1].title).toBe('Café');
});

test('other XML is refused', async () => {
  const { warnings } = await readFiles({ 'pom.xml': '<project><name>x</name></project>' });
  expect(warnings).toEqual([expect.stringMatching(/^pom.xml: XML, but not/)]);
});
