import type { Thread } from '../../../src/core/model.ts';
import { NO_CACHE } from '../../lib/cache/index.ts';
import type { Concept } from '../../../src/core/guides/guide-schemas.ts';
import { mapWithProgress } from '../../lib/progress/index.ts';
import { candidatesIn } from './candidates.ts';
import { chooseConcepts } from './choose-concepts.ts';
import { EvidenceIndex } from './evidence-index.ts';
import { isOffTopic } from '../shared/shows-scala.ts';
import weights from './weights.json' with { type: 'json' };

/** Gives each thread the concepts that it is about, most relevant first, judging each thread alone. */
export function tagThreads(threads: Thread[], concepts: Concept[], cache = NO_CACHE): Thread[] {
  const index = new EvidenceIndex(concepts);
  const remember = cache.namespace('concepts', concepts);
  return mapWithProgress(threads, (thread) => ({
    ...thread,
    concepts: remember(thread, () => conceptsOf(thread, index)),
  }));
}

function conceptsOf(thread: Thread, index: EvidenceIndex): string[] {
  const slugs = chooseConcepts(candidatesIn(thread, index), weights);
  // Elsewhere, a "bad actor" has nothing to do with Akka.
  return slugs.length > 0 && isOffTopic(thread) ? slugs.filter((slug) => slug === 'other-languages') : slugs;
}
