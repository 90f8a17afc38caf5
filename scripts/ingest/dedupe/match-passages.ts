import { squash } from '../shared/fingerprint.ts';
import { align, UNMATCHED } from './align.ts';
import type { Passage } from './passages.ts';

/** A passage with at least this share of its tokens matched is the same passage, edited. */
const SAME_PASSAGE = 0.5;

/** The first and last of the kept passages that hold a passage's text. */
export interface Match {
  first: number;
  last: number;
}

export function isRewording(a: Passage, b: Passage): boolean {
  const words = new Set(a.tokens);
  const shared = b.tokens.filter((token) => words.has(token)).length;
  return shared > SAME_PASSAGE * Math.max(a.tokens.length, b.tokens.length);
}

/** A marked answer that shares only code with the kept text is another author's, and keeps that code. */
function releaseNewAnswers(other: readonly Passage[], matches: (Match | undefined)[]): void {
  const starts = other.flatMap(({ opens }, at) => (opens ? [at] : []));
  for (const [post, start] of starts.entries()) {
    if (post === 0 || other[start]?.opens?.boundary === 'inferred') continue;
    const end = starts[post + 1] ?? other.length;
    const prose = other
      .slice(start, end)
      .flatMap(({ node }, offset) => (node.type === 'code' ? [] : [matches[start + offset]]));
    if (prose.length > 0 && !prose.some(Boolean)) matches.fill(undefined, start, end);
  }
}

/** Finds each passage of another copy among the kept ones; `undefined` marks those that are new. */
export function matchPassages(other: readonly Passage[], kept: readonly Passage[]): (Match | undefined)[] {
  const owners = kept.flatMap(({ tokens }, at) => tokens.map(() => at));
  const places = align(
    other.flatMap(({ tokens }) => tokens),
    kept.flatMap(({ tokens }) => tokens),
  );
  let offset = 0;
  const matches = other.map(({ tokens }): Match | undefined => {
    const found = places.subarray(offset, (offset += tokens.length)).filter((place) => place !== UNMATCHED);
    const [first, last] = [owners[found[0] ?? UNMATCHED], owners[found.at(-1) ?? UNMATCHED]];
    if (first === undefined || last === undefined || found.length < SAME_PASSAGE * tokens.length)
      return undefined;
    return { first: Math.min(first, last), last: Math.max(first, last) };
  });

  // What is too short to align (a lone `}`, "Use a fold.") is known by its place or by its exact text.
  const taken = new Uint8Array(kept.length);
  for (const match of matches) if (match) taken.fill(1, match.first, match.last + 1);
  const openers = new Map(
    kept.flatMap(({ opens, text }, at) => (opens ? [[squash(text), at] as const] : [])),
  );
  let next = 0;
  for (const [at, passage] of other.entries()) {
    const text = squash(passage.text);
    const place = [next, openers.get(text) ?? UNMATCHED].find((candidate) => {
      const rival = kept[candidate];
      return rival && !taken[candidate] && (squash(rival.text) === text || isRewording(rival, passage));
    });
    if (!matches[at] && place !== undefined) {
      matches[at] = { first: place, last: place };
      taken[place] = 1;
    }
    next = (matches[at]?.last ?? next - 1) + 1;
  }
  releaseNewAnswers(other, matches);
  return matches;
}
