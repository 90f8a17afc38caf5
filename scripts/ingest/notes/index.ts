import type { LinkedThread, ThreadNote } from '../../../src/core/model.ts';
import { NO_CACHE } from '../../lib/cache/index.ts';
import type { Note } from '../../../src/core/guides/guide-schemas.ts';
import { mapWithProgress } from '../../lib/progress/index.ts';
import { partsOf } from '../shared/parts.ts';
import { showsScala } from '../shared/shows-scala.ts';
import { type Detector, detectorOf } from './detector.ts';
import { snippetsOf } from './snippets.ts';

type Unflagged = Omit<LinkedThread, 'notes'>;

/** Gives each thread the notes on what is dated in it. Each thread is judged alone. */
export function flagDatedAdvice(threads: Unflagged[], notes: Note[], cache = NO_CACHE): LinkedThread[] {
  const detectors = notes.map(detectorOf);
  const remember = cache.namespace('notes', notes);
  return mapWithProgress(threads, (thread) => {
    const judged = { posts: thread.posts, concepts: thread.concepts };
    const isScala = showsScala(partsOf(thread));
    return { ...thread, notes: isScala ? remember(judged, () => notesOn(judged, detectors)) : [] };
  });
}

function notesOn(thread: Pick<Unflagged, 'posts' | 'concepts'>, detectors: Detector[]): ThreadNote[] {
  const posts = thread.posts.map((post) => ({ anchor: post.anchor, snippets: snippetsOf(post) }));
  const everySnippet = posts.flatMap(({ snippets }) => snippets);
  return detectors.flatMap(({ slug, isShownBy, isRuledOut }) => {
    const anchors = posts.filter(({ snippets }) => snippets.some(isShownBy)).map(({ anchor }) => anchor);
    return anchors.length === 0 || isRuledOut(thread.concepts, everySnippet)
      ? []
      : [{ slug, posts: anchors }];
  });
}
