import type { RootContent } from 'mdast';
import { z } from 'zod';
import type { LinkedThread } from './model.ts';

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

/** One generated file of the `threads` collection. */
export const threadSchema = z.object({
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
