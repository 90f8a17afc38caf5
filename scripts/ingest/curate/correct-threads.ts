import type { Post, Thread } from '../../../src/core/model.ts';
import { absorbScrape, isStructured } from '../dedupe/absorb-scrape.ts';
import { byPlace } from '../dedupe/index.ts';
import { mergePosts } from '../dedupe/merge-posts.ts';
import type { Progress } from './progress.ts';

function postsOfBoth(thread: Thread, repeat: Thread): Post[] {
  if (isStructured(thread)) return absorbScrape(thread.posts, repeat.posts);
  return isStructured(repeat)
    ? absorbScrape(repeat.posts, thread.posts)
    : mergePosts(thread.posts, repeat.posts);
}

function absorb(thread: Thread, repeat: Thread): void {
  thread.posts = postsOfBoth(thread, repeat);
  thread.source ??= repeat.source;
  thread.aliases = [...thread.aliases, repeat.id, ...repeat.aliases].sort();
  thread.origins = [...thread.origins, ...repeat.origins].sort(byPlace);
  thread.tags = [...new Set([...thread.tags, ...repeat.tags])];
  thread.concepts = [...new Set([...thread.concepts, ...repeat.concepts])];
  if (thread.titleFrom === 'inferred' && repeat.titleFrom !== 'inferred') {
    thread.title = repeat.title;
    thread.titleFrom = repeat.titleFrom;
  }
}

/** Merges, retitles, retags and hides whole threads, noting in each correction's progress what applied. */
export function correctThreads(input: readonly Thread[], corrections: readonly Progress[]): Thread[] {
  const threads = new Set(input.map((thread) => ({ ...thread })));
  const byId = new Map<string, Thread>();
  const register = (thread: Thread) => [thread.id, ...thread.aliases].forEach((id) => byId.set(id, thread));
  threads.forEach(register);
  const find = (ids: Iterable<string>) => [...ids].map((id) => byId.get(id)).find(Boolean);

  for (const progress of corrections) {
    const { correction, ids, applied } = progress;
    if (!correction.repeats) continue;
    const targetIds = corrections.find((other) => other.ids.has(correction.repeats ?? ''))?.ids;
    const [repeat, target] = [find(ids), find(targetIds ?? [correction.repeats])];
    if (!repeat || !target) continue;
    applied.add(`repeats: ${correction.repeats}`);
    progress.keptApart = repeat !== target && isStructured(repeat) && isStructured(target);
    if (repeat === target || progress.keptApart) continue;
    absorb(target, repeat);
    register(target);
    threads.delete(repeat);
  }

  // A merged thread's own correction has the last word.
  const ordered = corrections.toSorted(
    (a, b) => Number(!a.correction.repeats) - Number(!b.correction.repeats),
  );
  for (const progress of ordered) {
    const thread = find(progress.ids);
    if (!thread) continue;
    progress.foundThread = true;
    progress.isStructured = isStructured(thread);
    const { title, concepts, hide } = progress.correction;
    if (title) Object.assign(thread, { title, titleFrom: 'corrected' } satisfies Partial<Thread>);
    if (concepts) thread.concepts = [...new Set(concepts)];
    if (hide) threads.delete(thread);
  }
  return [...threads];
}
