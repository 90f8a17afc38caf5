// What is read of `/t/ID.json`, and of the later pages of its posts.
import { z } from 'zod';
import { flag, id, listOf, number, optional, text } from '../json-fields.ts';

const user = z.object({ id: optional(id), username: text, avatar_template: text });
const links = listOf(z.object({ url: z.string(), internal: flag }));

const post = z.object({
  id: optional(id),
  post_number: z.int(),
  post_type: number,
  topic_id: optional(id),
  topic_slug: text,
  user_id: optional(id),
  username: text,
  avatar_template: text,
  created_at: text,
  cooked: text,
  hidden: flag,
  user_deleted: flag,
  deleted_at: text,
  accepted_answer: flag,
  actions_summary: listOf(z.object({ id: z.number(), count: number })),
  link_counts: links,
});

export const topicSchema = z.object({
  id: optional(id),
  slug: text,
  title: text,
  archetype: text,
  posts_count: number,
  tags: listOf(z.union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)])),
  accepted_answer: optional(z.object({ post_number: number })),
  post_stream: z.object({ posts: listOf(post), stream: listOf(id) }),
  details: optional(z.object({ links, participants: listOf(user) })),
});

export type Topic = z.infer<typeof topicSchema>;
export type TopicPost = z.infer<typeof post>;
