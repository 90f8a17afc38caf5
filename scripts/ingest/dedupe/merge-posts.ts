import type { Post, Provenance } from '../../../src/core/model.ts';
import { squash } from '../shared/fingerprint.ts';
import { type Match, matchPassages } from './match-passages.ts';
import { type Passage, toPassages, toPosts } from './passages.ts';

export const TRUST: Record<Provenance, number> = { inferred: 0, source: 1, corrected: 2 };

export const isMarked = (posts: readonly Post[]) =>
  posts.length > 1 && posts.slice(1).every(({ boundary }) => boundary !== 'inferred');

/** Passages in a row, within one post, that only the other copy has. */
interface Addition {
  passages: Passage[];
  /** The kept passages that the other copy has before and after it. */
  after: number;
  before: number | undefined;
  endsPost: boolean;
}

function additionsOf(other: Passage[], matches: (Match | undefined)[]): Addition[] {
  const additions: Addition[] = [];
  let after = -1;
  let current: Addition | undefined;
  for (const [at, passage] of other.entries()) {
    const match = matches[at];
    if (match || passage.opens) current = undefined;
    if (match) {
      after = match.last;
      continue;
    }
    if (!current) additions.push((current = { passages: [], after, before: undefined, endsPost: false }));
    current.passages.push(passage);
    current.before = matches[at + 1]?.first;
    current.endsPost = other[at + 1]?.opens !== undefined || at + 1 === other.length;
  }
  return additions.filter(({ passages }) => passages.some(({ text }) => squash(text)));
}

/** Takes what the other copy does better in the text that both have: surer boundaries, credit, added words. */
function improve(kept: Passage[], other: Passage[], matches: (Match | undefined)[], trusted: boolean): void {
  for (const [at, { opens, node, text, tokens }] of other.entries()) {
    const match = matches[at];
    const own = match && kept[match.first];
    if (!own) continue;
    const isSurer = at > 0 && opens && TRUST[opens.boundary] > TRUST[own.opens?.boundary ?? 'inferred'];
    if (isSurer && !trusted) own.opens = { ...own.opens, ...opens };
    const isAlone = match.first === match.last && tokens.length > own.tokens.length;
    const isFuller = isAlone && node.type === own.node.type && squash(text).includes(squash(own.text));
    if (isFuller && !isCredited(kept, match.first)) Object.assign(own, { node, text, tokens });
  }
}

function isCredited(kept: Passage[], at: number): boolean {
  while (at > 0 && !kept[at]?.opens) at--;
  return kept[at]?.opens?.credit !== undefined;
}

/** Adds to `posts` what only another copy of the thread has. Where both have a passage, `posts` wins. */
export function mergePosts(posts: Post[], otherPosts: readonly Post[]): Post[] {
  const kept = toPassages(posts);
  const other = toPassages(otherPosts);
  const matches = matchPassages(other, kept);
  const trusted = isMarked(posts) || isCredited(kept, 0);
  improve(kept, other, matches, trusted);

  const shared = new Uint8Array(kept.length);
  for (const match of matches) if (match) shared.fill(1, match.first, match.last + 1);
  const startsPost = (at: number) => at >= kept.length || kept[at]?.opens !== undefined;
  const inserts = Array.from({ length: kept.length + 1 }, (): Passage[] => []);

  for (const { passages, after, before, endsPost } of additionsOf(other, matches)) {
    const [head, ...rest] = passages;
    if (!head) continue;
    let slot = after + 1;
    // A copy whose boundaries are guesses may have run an extra answer into its neighbour.
    const liesBetweenPosts = !isMarked(otherPosts) && startsPost(slot);
    if (after >= 0 && ((head.opens && endsPost) || liesBetweenPosts)) {
      const resumes = (at: number) => !trusted && at === before;
      while (!startsPost(slot) && !resumes(slot)) slot++;
      const following = kept[slot];
      if (following) following.opens ??= { boundary: head.opens?.boundary ?? 'inferred' };
      inserts[slot]?.push({ ...head, opens: head.opens ?? { boundary: 'inferred' } }, ...rest);
      continue;
    }

    // A question in other words follows the kept one, whose opening names the thread; its answers go last.
    if (after < 0 && endsPost && before !== 0) {
      const isQuestion = head === other[0];
      slot = isQuestion ? 1 : kept.length;
      while (!startsPost(slot)) slot++;
      const opens = isQuestion && !isCredited(kept, 0) ? undefined : head.opens;
      inserts[slot]?.push({ ...head, opens }, ...rest);
      continue;
    }

    if (head.opens) slot = before ?? slot;
    const following = kept[slot];
    // Two versions of a line of code would make a program that nobody wrote.
    const rewritesCode = head.continues && following?.continues && !shared[slot];
    // A named author's post stays as its source has it.
    if (rewritesCode || isCredited(kept, head.opens ? slot : after)) continue;
    const added = { ...head };
    delete added.opens;
    if (head.opens && following?.opens) {
      added.opens = following.opens;
      delete following.opens;
    }
    inserts[slot]?.splice(head.opens ? Infinity : 0, 0, added, ...rest);
  }
  return toPosts(inserts.flatMap((added, at) => [...added, ...kept.slice(at, at + 1)]));
}
