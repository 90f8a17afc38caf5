import { type Block, toBlocks } from '../../../src/blocks.ts';
import type { Thread } from '../../../src/model.ts';
import type { Clue, EvidenceIndex } from './evidence-index.ts';

export interface ConceptScore {
  slug: string;
  score: number;
}

/** What one mention is worth. People write about their subject, while their code uses much else. */
const WEIGHT = {
  title: 4,
  /** An inferred title repeats a sentence of the question, which is counted anyway. */
  inferredTitle: 1,
  tags: 2,
  question: { prose: 1.5, code: 0.7 },
  answers: { prose: 1, code: 0.4 },
};

/** Every concept for which the thread holds evidence, best first. */
export function scoreConcepts(thread: Thread, index: EvidenceIndex): ConceptScore[] {
  const scores = new Map<string, number>();
  for (const [blocks, weight] of weightedParts(thread)) {
    const counts = new Map<Clue, number>();
    for (const block of blocks)
      for (const clue of index.cluesIn(block)) counts.set(clue, (counts.get(clue) ?? 0) + 1);
    // Repeating one term says less than using several.
    for (const [{ slug, strength }, count] of counts)
      scores.set(slug, (scores.get(slug) ?? 0) + weight * strength * (1 + Math.log(count)));
  }
  return [...scores]
    .map(([slug, score]) => ({ slug, score }))
    .sort((a, b) => b.score - a.score || (a.slug < b.slug ? -1 : 1));
}

function weightedParts(thread: Thread): [Block[], number][] {
  const prose = (text: string): Block => ({ kind: 'prose', text });
  const [question = [], ...answers] = thread.posts.map((post) => toBlocks(post.body));
  const byKind = (blocks: Block[], weights: Record<Block['kind'], number>) =>
    (['prose', 'code'] as const).map((kind): [Block[], number] => [
      blocks.filter((block) => block.kind === kind),
      weights[kind],
    ]);
  return [
    [[prose(thread.title)], thread.titleFrom === 'inferred' ? WEIGHT.inferredTitle : WEIGHT.title],
    [thread.tags.map(prose), WEIGHT.tags],
    ...byKind(question, WEIGHT.question),
    ...byKind(answers.flat(), WEIGHT.answers),
  ];
}
