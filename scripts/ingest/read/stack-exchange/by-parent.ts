import type { Contribution } from './records.ts';

/** Numbers are unique within a site only. */
const maySharePlace = (a: Pick<Contribution, 'site'>, b: Pick<Contribution, 'site'>) =>
  !a.site || !b.site || a.site === b.site;

/** Pages overlap, and a join repeats its question on every row. The last copy with a body stands. */
export function distinct<T extends Contribution>(records: T[], keyOf: (record: T) => string): T[] {
  const byKey = new Map<string, T>();
  for (const record of records)
    if (record.body || !byKey.has(keyOf(record))) byKey.set(keyOf(record), record);
  return [...byKey.values()];
}

/** Answers or comments, waiting for the post that they belong to. */
export class ByParent<T extends Contribution> {
  readonly #byPost = new Map<string, T[]>();
  readonly #unclaimed = new Set<T>();

  add(record: T, postId: string): void {
    const siblings = this.#byPost.get(postId) ?? [];
    siblings.push(record);
    this.#byPost.set(postId, siblings);
    this.#unclaimed.add(record);
  }

  claim(post: Pick<Contribution, 'id' | 'site'>): T[] {
    const own = this.#byPost.get(post.id)?.filter((record) => maySharePlace(record, post)) ?? [];
    for (const record of own) this.#unclaimed.delete(record);
    return distinct(own, ({ id }) => id);
  }

  get unclaimed(): T[] {
    return [...this.#unclaimed];
  }
}
