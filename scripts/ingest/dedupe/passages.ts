import type { RootContent } from 'mdast';
import { plainText } from '../../../src/core/blocks.ts';
import type { Post } from '../../../src/core/model.ts';
import { tokensOf } from './tokens.ts';

/** What is kept or added whole when copies merge: a block of prose, or one line of code. */
export interface Passage {
  node: RootContent;
  text: string;
  tokens: number[];
  /** Set on the first passage of a post. */
  opens?: Omit<Post, 'body'>;
  /** True for a line of code that follows another in its block. */
  continues: boolean;
}

export function toPassages(posts: readonly Post[]): Passage[] {
  return posts.flatMap(({ body, ...opens }) =>
    body
      .flatMap((node) => {
        const texts = node.type === 'code' ? node.value.split('\n') : [plainText([node])];
        return texts.map((text, line) => ({ node, text, tokens: tokensOf(text), continues: line > 0 }));
      })
      .map((passage, at) => (at === 0 ? { ...passage, opens } : passage)),
  );
}

export function toPosts(passages: readonly Passage[]): Post[] {
  const posts: Post[] = [];
  for (const { node, text, opens, continues } of passages) {
    if (opens) posts.push({ body: [], ...opens });
    const body = posts.at(-1)?.body ?? [];
    const last = body.at(-1);
    if (continues && last?.type === 'code') last.value += `\n${text}`;
    else body.push(node.type === 'code' ? { ...node, value: text } : node);
  }
  return posts;
}
