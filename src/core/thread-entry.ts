// The `threads` collection: its files hold whole threads, and its entries what pages need besides the posts' HTML.
import { z } from 'zod';
import { plainText, toBlocks } from './blocks.ts';
import { type LinkedPost, type LinkedThread, linkedThreadSchema } from './model.ts';
import { shorten, summaryOf } from './wording.ts';

/** Enough to describe a post to a search engine. A second copy of all its text would add to every download. */
const OPENING_LENGTH = 200;

const postEntry = ({ body, comments, ...facts }: LinkedPost) => ({
  ...facts,
  opening: shorten(plainText(body).replace(/\s+/g, ' ').trim(), OPENING_LENGTH),
  code: toBlocks(body)
    .filter((block) => block.kind === 'code')
    .map(({ anchor, lang, text }) => ({ anchor, lang, lines: text.split('\n').length })),
  comments: comments?.map(({ credit, score }) => ({ credit, score })),
});

/** Syntax trees are left out: Astro would store, bundle and load every node of them again in each build. */
export const threadEntry = <Thread extends LinkedThread>({ posts, ...facts }: Thread) => ({
  ...facts,
  summary: summaryOf({ title: facts.title, posts }),
  posts: posts.map(postEntry),
});

export const threadSchema = linkedThreadSchema.extend({ digest: z.string() }).transform(threadEntry);

export type ThreadEntry = ReturnType<typeof threadEntry<LinkedThread>>;
export type PostEntry = ThreadEntry['posts'][number];
