import { type Block, toBlocks } from '../../../src/core/blocks.ts';
import type { Thread } from '../../../src/core/model.ts';

/** Where a mention stands. People write about their subject, while their code uses much else. */
export const PLACES = ['heading', 'questionProse', 'questionCode', 'answerProse', 'answerCode'] as const;
export type Place = (typeof PLACES)[number];

export interface Part {
  place: Place;
  /** The position of its post; the heading belongs to the question. */
  post: number;
  block: Block;
}

/** All the text of a thread, each piece with its place. */
export function partsOf({ title, tags, posts }: Pick<Thread, 'title' | 'tags' | 'posts'>): Part[] {
  const heading = [title, ...tags].map((text): Part => ({
    place: 'heading',
    post: 0,
    block: { kind: 'prose', text },
  }));
  const body = posts.flatMap(({ body }, post) =>
    toBlocks(body).map((block): Part => ({ place: placeOf(block, post), post, block })),
  );
  return [...heading, ...body];
}

function placeOf({ kind }: Block, post: number): Place {
  if (post === 0) return kind === 'code' ? 'questionCode' : 'questionProse';
  return kind === 'code' ? 'answerCode' : 'answerProse';
}
