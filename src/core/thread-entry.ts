// The `threads` collection: its files hold whole threads, and its entries what pages need besides the posts' HTML.
import type { RootContent } from 'mdast';
import { z } from 'zod';
import { plainText, toBlocks } from './blocks.ts';
import type { LinkedPost, LinkedThread } from './model.ts';
import { shorten, summaryOf } from './wording.ts';

const provenance = z.enum(['source', 'inferred', 'corrected']);

const credit = z.object({
  author: z.string().optional(),
  authorUrl: z.string().optional(),
  date: z.string().optional(),
  url: z.string().optional(),
  licence: z.string().optional(),
});

const body = z.custom<RootContent[]>(Array.isArray);

const source = z.object({
  platform: z.enum(['stack-exchange', 'discourse', 'markdown']),
  site: z.string().optional(),
  id: z.string().optional(),
  url: z.string().optional(),
  duplicateOf: z
    .array(
      z.object({
        id: z.string(),
        url: z.string().optional(),
        title: z.string().optional(),
        thread: z.string().optional(),
      }),
    )
    .optional(),
  missingPosts: z.number().optional(),
});

const post = z.object({
  anchor: z.string(),
  boundary: provenance,
  credit: credit.optional(),
  sourceId: z.string().optional(),
  score: z.number().optional(),
  accepted: z.boolean().optional(),
  comments: z.array(z.object({ body, credit: credit.optional(), score: z.number().optional() })).optional(),
  body,
});

const shown = z.array(z.object({ slug: z.string(), weight: z.number() }));

const file = z.object({
  id: z.string(),
  aliases: z.array(z.string()),
  kind: z.enum(['question', 'discussion', 'article']),
  title: z.string(),
  titleFrom: provenance,
  tags: z.array(z.string()),
  concepts: z.array(z.string()),
  origins: z.array(z.object({ file: z.string(), lines: z.tuple([z.number(), z.number()]).optional() })),
  source: source.optional(),
  posts: z.array(post).min(1),
  alike: z.array(z.string()),
  related: z.array(z.string()),
  mentions: z.array(z.string()),
  symbols: shown,
  errors: shown,
  notes: z.array(z.object({ slug: z.string(), posts: z.array(z.string()) })),
  sample: z.boolean(),
  digest: z.string(),
}) satisfies z.ZodType<LinkedThread>;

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

export const threadSchema = file.transform(threadEntry);

export type ThreadEntry = ReturnType<typeof threadEntry<LinkedThread>>;
export type PostEntry = ThreadEntry['posts'][number];
