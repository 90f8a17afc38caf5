import type { ThreadCopy } from '../../../src/model.ts';
import { countHolders } from './count-holders.ts';
import { isRepeat } from './is-repeat.ts';
import { type Profile, profileOf, shinglesWithin } from './profile.ts';

/** The smallest shingles of a text are a fair sample of it, and the same sample in every copy (MinHash). */
const SAMPLE_SIZE = 12;
/** About a paragraph: sampled on its own, because copies may share nothing after their question. */
const OPENING_TOKENS = 40;
/** A shingle that more copies than this hold is a stock phrase, or one thread repeated: a few of them will do. */
const MAX_POSTINGS = 16;
/** Each copy is compared with at most this many others, which keeps the cost linear. */
const MAX_CANDIDATES = 6;

interface Entry {
  copy: ThreadCopy;
  profile: Profile;
  /** An earlier member of its group (union-find). */
  parent?: Entry;
}

function leaderOf(entry: Entry): Entry {
  let leader = entry;
  while (leader.parent) leader = leader.parent;
  if (leader !== entry) entry.parent = leader;
  return leader;
}

function keysOf(
  { shingles, sorted, prose, questionLength }: Profile,
  holdersOf: (shingle: number) => number,
): Set<number> {
  const question = shingles.subarray(0, shinglesWithin(questionLength));
  const samples = [
    sorted,
    shingles.subarray(0, OPENING_TOKENS).toSorted(),
    question.filter((_, at) => prose[at]).sort(),
    // Under a long template, the other samples may hold nothing of the asker's own.
    question.filter((shingle) => holdersOf(shingle) <= MAX_POSTINGS).sort(),
  ];
  // The whole question is a key too: it finds a repeat whose every phrase is a stock one.
  const whole = question.reduce((hash, shingle) => Math.imul(hash, 31) ^ shingle, 0);
  return new Set([whole, ...samples.flatMap((sample) => [...sample.subarray(0, SAMPLE_SIZE)])]);
}

/** Those that share the most keys, rare keys counting for more. */
function likeliest(postings: Entry[][]): Entry[] {
  const votes = new Map<Entry, number>();
  for (const entries of postings) {
    for (const entry of entries) votes.set(entry, (votes.get(entry) ?? 0) + 1 / entries.length);
  }
  return [...votes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_CANDIDATES)
    .map(([entry]) => entry);
}

/** Gathers the copies of each thread, keeping their order. */
export function groupRepeats(copies: readonly ThreadCopy[]): ThreadCopy[][] {
  const entries = copies.map((copy): Entry => ({ copy, profile: profileOf(copy) }));
  const holdersOf = countHolders(entries.map(({ profile }) => profile));
  const index = new Map<number, Entry[]>();
  for (const entry of entries) {
    const postings = [...keysOf(entry.profile, holdersOf)].map((key) => {
      const holders = index.get(key) ?? [];
      index.set(key, holders);
      return holders;
    });
    for (const candidate of likeliest(postings)) {
      const [own, other] = [leaderOf(entry), leaderOf(candidate)];
      if (own !== other && isRepeat(entry.profile, candidate.profile)) own.parent = other;
    }
    for (const holders of postings) if (holders.length < MAX_POSTINGS) holders.push(entry);
  }
  return Array.from(Map.groupBy(entries, leaderOf).values(), (group) => group.map(({ copy }) => copy));
}
