import type { LinkedThread } from '../../../src/core/model.ts';
import { NO_CACHE } from '../../lib/cache/index.ts';
import type { Note } from '../../../src/core/guides/guide-schemas.ts';
import { mapWithProgress } from '../../lib/progress/index.ts';
import { partsOf } from '../shared/parts.ts';
import { showsScala } from '../shared/shows-scala.ts';
import { detectorOf } from './detector.ts';
import { snippetsOf } from './snippets.ts';

type Unflagged = Omit<LinkedThread, 'notes'>;

/** Gives each thread the notes on what is dated in it. Each thread is judged alone. */
export function flagDatedAdvice(threads: Unflagged[], notes: Note[], cache = NO_CACHE): LinkedThread[] {
  const detectors = notes.map(detectorOf);
  const remember = cache.namespace('notes', notes);
  return mapWithProgress(threads, (thread) => {
    const { posts, concepts } = thread;
    const detect = () => {
      const read = posts.map((post) => ({ anchor: post.anchor, snippets: snippetsOf(post) }));
      return detectors.flatMap((detector) => detector(read, concepts));
    };
    return { ...thread, notes: showsScala(partsOf(thread)) ? remember({ posts, concepts }, detect) : [] };
  });
}
