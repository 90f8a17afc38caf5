import type { Thread } from '../../../src/core/model.ts';
import { type Clue, type EvidenceIndex, STRONG } from './evidence-index.ts';
import { type Part, partsOf, type Place, PLACES } from '../shared/parts.ts';
import { showsScala } from '../shared/shows-scala.ts';

export const FEATURES = [
  'bias',
  // How much evidence stands in each place, on a log scale.
  ...PLACES,
  // The share of the posts that hold some.
  'spread',
  // Its evidence as a share of the best-supported concept's, since a long thread mentions everything.
  'lead',
  // The best `lead` among the concepts that build on it: a thread on map defaults is also one on maps.
  'foundation',
  // 1 for a concept that turns up in threads on anything.
  'commonplace',
] as const;

export type Features = Record<(typeof FEATURES)[number], number>;

/** A concept for which a thread holds some evidence. */
export interface Candidate {
  slug: string;
  features: Features;
}

interface Evidence {
  amounts: Record<Place, number>;
  posts: Set<number>;
}

export function candidatesIn(thread: Thread, index: EvidenceIndex): Candidate[] {
  const found = [...evidenceIn(thread, index)].map(([slug, { amounts, posts }]) => {
    for (const place of PLACES) amounts[place] = Math.log1p(amounts[place]);
    return { slug, amounts, posts, total: PLACES.reduce((sum, place) => sum + amounts[place], 0) };
  });
  const most = Math.max(...found.map(({ total }) => total));
  return found.map(({ slug, amounts, posts, total }) => {
    const dependants = found.filter((other) => index.buildsOn(other.slug, slug));
    return {
      slug,
      features: {
        bias: 1,
        ...amounts,
        spread: posts.size / thread.posts.length,
        lead: total / most,
        foundation: Math.max(0, ...dependants.map((other) => other.total)) / most,
        commonplace: Number(index.isCommonplace(slug)),
      },
    };
  });
}

/** Away from Scala, `future`, `actor` and `fold` are everyday words: only what the heading names counts. */
function evidenceIn(thread: Thread, index: EvidenceIndex): Map<string, Evidence> {
  const parts = partsOf(thread);
  const all = gather(parts, index);
  return showsScala(parts) ? all : new Map([...all].filter(([, { amounts }]) => amounts.heading >= STRONG));
}

function gather(parts: Part[], index: EvidenceIndex): Map<string, Evidence> {
  const bySlug = new Map<string, Evidence>();
  const counts = Object.fromEntries(PLACES.map((place) => [place, new Map<Clue, number>()]));
  for (const { place, post, block } of parts)
    for (const clue of index.cluesIn(block)) {
      const evidence = bySlug.get(clue.slug) ?? noEvidence();
      bySlug.set(clue.slug, evidence);
      const count = (counts[place]?.get(clue) ?? 0) + 1;
      counts[place]?.set(clue, count);
      // Repeating one term says less than using several.
      evidence.amounts[place] += clue.strength / count;
      evidence.posts.add(post);
    }
  return bySlug;
}

const noEvidence = (): Evidence => ({
  amounts: { heading: 0, questionProse: 0, questionCode: 0, answerProse: 0, answerCode: 0 },
  posts: new Set(),
});
