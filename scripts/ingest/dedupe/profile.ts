import { toBlocks } from '../../../src/core/blocks.ts';
import type { ThreadCopy } from '../../../src/core/model.ts';
import { SHINGLE_LENGTH, shinglesOf, tokensOf } from './tokens.ts';

/** A copy as one run of text, whatever its posts: all that is needed to tell whether it repeats another. */
export interface Profile {
  shingles: Int32Array;
  sorted: Int32Array;
  /** 1 where the shingle starts in prose. */
  prose: Uint8Array;
  /** In tokens. */
  questionLength: number;
  questionEndIsGuessed: boolean;
  /** The source's own title, less its case and punctuation. */
  title: string | undefined;
}

export function profileOf({ posts, title, titleFrom }: ThreadCopy): Profile {
  const tokens: number[] = [];
  const prose: number[] = [];
  let questionLength: number | undefined;
  for (const post of posts) {
    for (const block of toBlocks(post.body)) {
      for (const token of tokensOf(block.text)) {
        tokens.push(token);
        prose.push(block.kind === 'prose' ? 1 : 0);
      }
    }
    questionLength ??= tokens.length;
  }
  const shingles = shinglesOf(tokens);
  return {
    shingles,
    sorted: shingles.toSorted(),
    prose: new Uint8Array(prose),
    questionLength: questionLength ?? 0,
    questionEndIsGuessed: (posts[1]?.boundary ?? 'inferred') === 'inferred',
    title: titleFrom === 'inferred' ? undefined : tokensOf(title).join(),
  };
}

/** How many shingles lie wholly within the first `length` tokens; a tiny text has just one. */
export const shinglesWithin = (length: number) => Math.max(1, length - SHINGLE_LENGTH + 1);

function includes(sorted: Int32Array, value: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}

/** The longest stretch of `part`'s first `length` tokens that `whole` lacks. */
export function longestGap(whole: Profile, part: Profile, length: number): number {
  let [longest, gap] = [0, 0];
  for (const shingle of part.shingles.subarray(0, shinglesWithin(length))) {
    gap = includes(whole.sorted, shingle) ? 0 : gap + 1;
    longest = Math.max(longest, gap);
  }
  return longest;
}

/**
 * The share of `part`, from token `from` up to `to`, that `whole` also has. Its prose must be shared as well
 * as its text overall, so that a long listing which two people quote does not outweigh their own words.
 */
export function shareIn(whole: Profile, part: Profile, from: number, to: number): number {
  const all = { seen: 0, shared: 0 };
  const prose = { seen: 0, shared: 0 };
  const end = Math.min(part.shingles.length, from + shinglesWithin(to - from));
  for (let at = from; at < end; at++) {
    const shared = includes(whole.sorted, part.shingles[at]!) ? 1 : 0;
    all.seen++;
    all.shared += shared;
    prose.seen += part.prose[at]!;
    prose.shared += part.prose[at]! * shared;
  }
  if (all.seen === 0) return 0;
  return Math.min(all.shared / all.seen, prose.seen ? prose.shared / prose.seen : 1);
}
