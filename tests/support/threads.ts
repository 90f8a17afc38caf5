import { parseMarkdown } from '../../src/core/markdown/parse-markdown.ts';

export const post = (markdown, more = {}) => ({
  body: parseMarkdown(markdown).children,
  boundary: 'source',
  ...more,
});

/** A thread with one post for each piece of Markdown. */
export const thread = (id, title, posts, more = {}) => ({
  id,
  aliases: [],
  kind: 'question',
  title,
  titleFrom: 'source',
  tags: [],
  concepts: [],
  origins: [{ file: `${id}.txt`, lines: [1, 1] }],
  posts: posts.map((markdown) => post(markdown)),
  ...more,
});
