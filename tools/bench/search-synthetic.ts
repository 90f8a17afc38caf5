// A large site made from a small one: real posts dealt out anew, with a vocabulary that grows as real ones do.
import type { LinkedThread } from '../../src/core/model.ts';
import { madeUp } from './made-up.ts';

const NEW_WORDS_PER_THREAD = 12;

export function syntheticThreads(models: LinkedThread[], amount: number): LinkedThread[] {
  const { pick, word: madeUpWord } = madeUp();
  const replies = models.flatMap(({ posts }) => posts.slice(1));

  return Array.from({ length: amount }, (_, at) => {
    const model = pick(models);
    const value = Array.from({ length: NEW_WORDS_PER_THREAD }, madeUpWord).join(' ');
    const posts = model.posts.map((post, position) =>
      position ? pick(replies) : { ...post, body: [...post.body, { type: 'code' as const, value }] },
    );
    return { ...model, id: at.toString(36).padStart(8, '0'), title: `${model.title} ${madeUpWord()}`, posts };
  });
}
