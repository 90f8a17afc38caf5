import type { Thread } from '../../../src/model.ts';
import type { Concept } from '../../guides.ts';
import { chooseConcepts } from './choose-concepts.ts';
import { EvidenceIndex } from './evidence-index.ts';
import { scoreConcepts } from './score-concepts.ts';

/** Gives each thread the concepts that it is about, most relevant first, judging each thread alone. */
export function tagThreads(threads: Thread[], concepts: Concept[]): Thread[] {
  const index = new EvidenceIndex(concepts);
  return threads.map((thread) => ({ ...thread, concepts: chooseConcepts(scoreConcepts(thread, index)) }));
}
