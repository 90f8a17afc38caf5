// A large site made from a small one: real posts dealt out anew, with a vocabulary that grows as real ones do.
import type { LinkedThread } from '../src/model.ts';

const NEW_WORDS_PER_THREAD = 12;
const VOCABULARY = 200_000;

export function syntheticThreads(models: LinkedThread[], amount: number): LinkedThread[] {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)] as T;
  // Log-uniform ranks follow Zipf's law.
  const madeUpWord = () =>
    ((Math.floor(VOCABULARY ** random()) * 2_654_435_761) % 26 ** 7)
      .toString(26)
      .replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)));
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
