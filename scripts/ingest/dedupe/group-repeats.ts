import type { ThreadCopy } from '../../../src/core/model.ts';
import { isRepeat } from './is-repeat.ts';
import { type Profile, profileOf, shareIn, shinglesWithin } from './profile.ts';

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
  /** Whether it is one of the structured copies, which lead their groups. */
  isStructured: boolean;
  /** An earlier member of its group (union-find). */
  parent?: Entry;
}

function leaderOf(entry: Entry): Entry {
  let leader = entry;
  while (leader.parent) leader = leader.parent;
  if (leader !== entry) entry.parent = leader;
  return leader;
}

/**
 * Returns a function that tells about how many copies hold a shingle. Shingles share one table of bytes, as a
 * map of them all would outweigh the threads; a count may be a little high, never low, and stops at 255.
 */
function documentFrequencies(profiles: readonly Profile[]): (shingle: number) => number {
  const counts = new Uint8ClampedArray(profiles.reduce((size, { sorted }) => size + sorted.length, 1));
  const slotOf = (shingle: number) => (shingle >>> 0) % counts.length;
  const frequencyOf = (shingle: number) => counts[slotOf(shingle)] ?? 0;
  for (const { sorted } of profiles) {
    sorted.forEach((shingle, at) => {
      if (shingle !== sorted[at - 1]) counts[slotOf(shingle)] = frequencyOf(shingle) + 1;
    });
  }
  return frequencyOf;
}

function keysOf(
  { shingles, sorted, prose, questionLength }: Profile,
  frequencyOf: (shingle: number) => number,
): Set<number> {
  const question = shingles.subarray(0, shinglesWithin(questionLength));
  const samples = [
    sorted,
    shingles.subarray(0, OPENING_TOKENS).toSorted(),
    question.filter((_, at) => prose[at]).sort(),
    // Under a long template, the other samples may hold nothing of the asker's own.
    question.filter((shingle) => frequencyOf(shingle) <= MAX_POSTINGS).sort(),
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

/** A scrape may resemble several structured questions, and can join only one: the nearest goes first. */
function nearestFirst({ profile }: Entry, candidates: Entry[]): Entry[] {
  if (candidates.filter((candidate) => leaderOf(candidate).isStructured).length < 2) return candidates;
  const nearness = ({ profile: other }: Entry) =>
    Number(other.title === profile.title) +
    shareIn(other, profile, 0, profile.shingles.length) +
    shareIn(profile, other, 0, other.questionLength);
  return candidates.toSorted((a, b) => nearness(b) - nearness(a));
}

function join(entry: Entry, candidate: Entry): void {
  const [own, other] = [leaderOf(entry), leaderOf(candidate)];
  if (own === other || (own.isStructured && other.isStructured)) return;
  if (!isRepeat(entry.profile, candidate.profile)) return;
  if (own.isStructured) other.parent = own;
  else own.parent = other;
}

/** Gathers the copies of each thread, keeping their order. No two groups of `exports` are ever joined. */
export function groupRepeats(exports: ThreadCopy[][], scrapes: readonly ThreadCopy[]): ThreadCopy[][] {
  if (scrapes.length === 0) return exports;
  const entryOf = (copy: ThreadCopy, isStructured: boolean): Entry => ({
    copy,
    isStructured,
    profile: profileOf(copy),
  });
  const entries = exports.flatMap((group) => {
    const members = group.map((copy) => entryOf(copy, true));
    for (const member of members.slice(1)) member.parent = members[0];
    return members;
  });
  for (const copy of scrapes) entries.push(entryOf(copy, false));
  const frequencyOf = documentFrequencies(entries.map(({ profile }) => profile));
  const index = new Map<number, Entry[]>();
  for (const entry of entries) {
    const postings = [...keysOf(entry.profile, frequencyOf)].map((key) => {
      const list = index.get(key) ?? [];
      index.set(key, list);
      return list;
    });
    if (!entry.isStructured) for (const other of nearestFirst(entry, likeliest(postings))) join(entry, other);
    for (const list of postings) if (list.length < MAX_POSTINGS) list.push(entry);
  }
  return Array.from(Map.groupBy(entries, leaderOf).values(), (group) => group.map(({ copy }) => copy));
}
