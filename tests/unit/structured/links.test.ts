import { expect, test } from 'vitest';
import { linkSources } from '../../../scripts/ingest/link/link-sources.ts';
import { threadOf } from '../../../scripts/ingest/read/thread-of.ts';
import { duplicateTargets } from '../../../src/site/metadata/post-facts.ts';
import { post } from '../../support/threads.ts';
import { exported } from './exported.ts';

const linked = (id, { origin, posts, ...copy }) => ({
  ...copy,
  id,
  origins: [origin],
  mentions: [],
  posts: posts.map((each, at) => ({ ...each, anchor: at ? `a-${at}` : 'question' })),
});
const QUESTION = linked('question', exported(10, ['Why?', 'Because.']));
const TOPIC = linked(
  'topic',
  exported(7, ['Hello.', 'Hi.'], {
    site: 'forum.example',
    source: { platform: 'discourse' },
    posts: [{ sourceId: '1' }, { sourceId: '3' }],
  }),
);

test.each([
  ['https://qa.example/questions/10/running-totals', '/q/question/'],
  ['http://www.qa.example/questions/10?tab=votes', '/q/question/'],
  ['https://qa.example/q/10/11', '/q/question/'],
  ['https://qa.example/a/11', '/q/question/#a-1'],
  ['https://qa.example/a/11/4321', '/q/question/#a-1'],
  ['https://qa.example/questions/10/slug/11#11', '/q/question/#a-1'],
  ['https://qa.example/questions/10/slug#answer-11', '/q/question/#a-1'],
  ['https://qa.example/questions/10/slug#comment5_11', '/q/question/#a-1'],
  ['https://forum.example/t/hello/7', '/q/topic/'],
  ['https://forum.example/t/hello/7/1', '/q/topic/'],
  ['https://forum.example/t/hello/7/3?u=kim', '/q/topic/#a-1'],
  ['https://forum.example/t/7/3', '/q/topic/#a-1'],
  ['https://forum.example/t/hello/3', undefined],
  ['https://qa.example/questions/10/slug/99#99', undefined],
  ['https://meta.qa.example/questions/10', undefined],
  ['https://qa.example/users/10', undefined],
])('%s leads to %s, from a post and from a comment', (url, internal) => {
  const text = `[See](${url})`;
  const linking = linked('linking', exported(50, [text], { posts: [{ comments: [post(text)] }] }));
  const [{ posts, mentions }] = linkSources([linking, QUESTION, TOPIC]);
  for (const { body } of [posts[0], posts[0].comments[0]])
    expect(body[0].children[0].url).toBe(internal ?? url);
  expect(mentions).toEqual(internal ? [internal.split('#')[0]] : []);
});

test.each(['qa.example', null])('a duplicate at %s points here if it can, else to the source', (site) => {
  const duplicateOf = [{ id: '10' }, { id: '99', url: 'https://qa.example/questions/99' }];
  const [closed] = linkSources([
    linked('closed', exported(50, ['Again?'], { site, source: { duplicateOf } })),
    linked('first', exported(10, ['Why?'], { site })),
  ]);
  expect(duplicateTargets(closed)).toEqual([
    { text: 'Running totals', href: '/q/first/' },
    { text: 'question 99', href: 'https://qa.example/questions/99' },
  ]);
  expect(closed.mentions).toEqual(['/q/first/']);
});

test.each([
  [['wallet'], 'qa.example', 'text'],
  [['scala'], 'qa.example', 'scala'],
  [[], 'users.scala-lang.org', 'scala'],
])('unlabelled code tagged %j at %s is %s', (tags, site, lang) => {
  const { posts } = threadOf({ ...exported(1, ['```\nSlot(1) -> Slot(2)\n```'], { site }), tags });
  expect(posts[0].body[0].lang).toBe(lang);
});
