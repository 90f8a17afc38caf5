import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fenced, publish, words } from './site.ts';
import { inPartAndInFull } from '../../support/suites.ts';

// Each thread, post and block has a key that no edit changes, by which the test knows where its address should lead.
const newPost = (key) => ({
  key,
  text: words(key),
  code: ['a', 'b', 'c'].map((line) => `val ${words(key + line, 3)}`),
});
const newThread = (key) => ({ key, posts: [newPost(`${key}q`), newPost(`${key}a`), newPost(`${key}b`)] });
const pick = (list, number) => list[number % list.length];

const CHANGES = {
  editOpening: ({ post, key }) => (post.text = `${words(key, 1)} ${post.text}`),
  editEnd: ({ post, key }) => (post.text += ` ${words(key, 8)}`),
  addCodeLine: ({ post, key }) => post.code?.unshift(`import ${words(key, 1)}`),
  deleteCode: ({ post }) => delete post.code,
  insertAnswer: ({ thread, key }) => thread.posts.splice(1, 0, newPost(key)),
  deleteAnswer: ({ thread }) => thread.posts.splice(1, 1),
  addThread: ({ threads, key }) => threads.unshift(newThread(key)),
  addTwin({ threads, thread, key }) {
    const twin = newThread(key);
    twin.posts[0].text = `${thread.posts[0].text.split(' ', 36).join(' ')} ${twin.posts[0].text}`;
    threads.unshift(twin);
  },
  hide: ({ thread }) => (thread.hidden = true),
  restore: ({ threads }) => threads.forEach((thread) => delete thread.hidden),
  split({ threads, thread, key }) {
    if (thread.posts.length > 2) threads.push({ key, posts: thread.posts.splice(2) });
  },
  merge({ threads, thread }) {
    const other = threads.find((candidate) => candidate !== thread && !candidate.hidden);
    if (other) other.posts.push(...threads.splice(threads.indexOf(thread), 1)[0].posts);
  },
};

const markdownOf = ({ text, code }) => text + (code ? fenced(...code) : '');

/** The address of everything on the site, by key. A thread goes by its question, wherever that is put. */
function addressesOf(site, threads) {
  return new Map(
    threads.flatMap(({ posts }, at) =>
      posts.flatMap(({ key, code }, postAt) => [
        [`thread of ${key}`, site.at(at)],
        [key, site.at(at, postAt)],
        ...(code ? [[`code of ${key}`, site.at(at, postAt, 0)]] : []),
        ...(code ?? []).map((line, lineAt) => [line, `${site.at(at, postAt, 0)}-L${lineAt + 1}`]),
      ]),
    ),
  );
}

const step = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(9), fc.nat(9));

/** Histories that once went wrong. */
const FOUND = [
  'hide 0, addTwin 1, merge 5',
  'merge 0, split 0',
  'merge 1, addTwin 0, addThread 0, hide 6, editOpening 1',
].map((history) => [history.split(', ').map((text) => [text.split(' ')[0], Number(text.split(' ')[1]), 0])]);

inPartAndInFull((extent) => {
  test('after any history of changes, every address ever published leads to its own text or says that it is gone', () => {
    const holds = (steps) => {
      const threads = ['x', 'y', 'z'].map(newThread);
      const published = new Map();
      let site;
      for (const [at, [change, threadAt, postAt]] of [['restore', 0, 0], ...steps].entries()) {
        const thread = pick(
          threads.filter(({ hidden }) => !hidden),
          threadAt,
        );
        if (thread) CHANGES[change]({ threads, thread, post: pick(thread.posts, postAt), key: `new${at}` });
        const shown = threads.filter(({ hidden }) => !hidden);
        const sources = shown.map(({ posts }) => posts.map(markdownOf));
        site = publish(sources, site);
        expect(publish(sources, site).text).toBe(site.text);

        const now = addressesOf(site, shown);
        for (const [key, address] of now) if (!published.has(address)) published.set(address, key);
        for (const [address, key] of published)
          expect(site.leads(address), key).toBe(now.get(key) ?? 'withdrawn');
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 10, size: 'max' }), holds), {
      seed: 6,
      numRuns: extent(FOUND.length + 2, 40),
      examples: FOUND,
    });
  });
});
