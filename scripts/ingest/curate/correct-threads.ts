import { isStructured, type Thread } from '../../../src/core/model.ts';
import type { Progress } from './progress.ts';

/** Merges the second thread into the first. */
export type Absorb = (thread: Thread, repeat: Thread) => void;

/** Merges, retitles, retags and hides whole threads, noting in each correction's progress what applied. */
export function correctThreads(
  input: readonly Thread[],
  corrections: readonly Progress[],
  absorb: Absorb,
): Thread[] {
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
