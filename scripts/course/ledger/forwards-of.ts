import { type Forwards, splitAddress } from '../../../src/core/addresses/forwards.ts';
import type { LinkedThread } from '../../../src/core/model.ts';
import { keptLines } from './kept-lines.ts';
import { endOfChain, isLive, type Ledger } from './ledger.ts';
import { linesOf } from './sketch.ts';

const MOST_OFFERED = 5;
/** Each concept leads only to the threads that are most about it, which keeps the cost linear. */
const THREADS_PER_CONCEPT = 100;

/** What the site needs of its ledger: each former address with its present one, in one step. */
export function forwardsOf(ledger: Ledger, threads: LinkedThread[]): Forwards {
  const relatedTo = relatedFinder(threads);
  const forwards: Forwards = {};
  for (const address of [...ledger.keys()].sort()) {
    const entry = ledger.get(address);
    if (isLive(entry)) continue;
    const to = threadOfQuestion(ledger, address) ?? endOfChain(ledger, address) ?? address;
    const end = ledger.get(to);
    if (!isLive(end)) {
      const isThread = !splitAddress(address).anchor;
      forwards[address] = { withdrawn: true, ...(isThread && { related: relatedTo(end?.concepts ?? []) }) };
    } else if (entry?.lines === end?.lines) forwards[address] = { to };
    else forwards[address] = { to, lines: keptLines(linesOf(entry), linesOf(end)) };
  }
  return forwards;
}

/** A thread that was merged into another stays with its question, should that be split off again. */
function threadOfQuestion(ledger: Ledger, address: string): string | undefined {
  const question = `${address}#question`;
  const mergedInto = ledger.get(address)?.to;
  if (!mergedInto || !ledger.get(question)?.to?.startsWith(mergedInto)) return undefined;
  const end = endOfChain(ledger, question) ?? question;
  return isLive(ledger.get(end)) ? splitAddress(end).path : undefined;
}

/** Finds the threads that share most with a list of concepts. Those named first, on either side, count most. */
function relatedFinder(threads: LinkedThread[]): (concepts: string[]) => string[] {
  const tags = threads.flatMap(({ id, concepts }) => concepts.map((slug, rank) => ({ id, slug, rank })));
  const bySlug = Map.groupBy(
    tags.sort((a, b) => a.rank - b.rank),
    ({ slug }) => slug,
  );
  return (concepts) => {
    const scores = new Map<string, number>();
    for (const [ownRank, slug] of concepts.entries()) {
      for (const { id, rank } of bySlug.get(slug)?.slice(0, THREADS_PER_CONCEPT) ?? [])
        scores.set(id, (scores.get(id) ?? 0) + 1 / (2 + ownRank + rank));
    }
    return [...scores]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_OFFERED)
      .map(([id]) => id);
  };
}
