// The ledger: one entry for each address that a site has ever published. See docs/manual/ledger.md.
import { z } from 'zod';
import { splitAddress } from '../../../src/core/addresses/forwards.ts';

export const LEDGER_FILE = 'scala-answers.ledger.json';
export const LEDGER_VERSION = 1;

const THREAD_ADDRESS = /^\/q\/[a-z\d]+\/(?:#question|#[ac]-[a-z\d-]+)?$/;
/** Short names, reading lists and guides: pages that are named by their author, not by their text. */
export const NAMED_PAGE = /^\/(?:go|lists|concepts|symbols|errors)\/[^\s#]+$/;

const hashes = (width: number) =>
  z.string().refine((text) => /^[\w-]*$/.test(text) && text.length % width === 0, 'not a fingerprint');

const entrySchema = z.strictObject({
  /** Where it went. That address has an entry too, which may lead further. */
  to: z.string().regex(THREAD_ADDRESS, 'not the address of a thread').optional(),
  withdrawn: z.literal(true).optional(),
  /** Of a thread: by these, others are offered once it is withdrawn. */
  concepts: z.array(z.string()).optional(),
  /** Of a post. */
  sum: z.string().optional(),
  phrases: hashes(4).optional(),
  terse: z.literal(true).optional(),
  /** Of a code block: the anchor of its post. */
  in: z.string().optional(),
  lines: hashes(3).optional(),
  tokens: hashes(3).optional(),
  /** How many blocks above it in its post have the same lines. */
  repeat: z.int().positive().optional(),
});

export const ledgerSchema = z.strictObject({
  version: z.literal(LEDGER_VERSION),
  addresses: z.record(
    z.string().refine((key) => THREAD_ADDRESS.test(key) || NAMED_PAGE.test(key)),
    entrySchema,
  ),
});

export type Entry = z.infer<typeof entrySchema>;
export type Ledger = Map<string, Entry>;

export const isLive = (entry: Entry | undefined) => entry !== undefined && !entry.to && !entry.withdrawn;

export const idOf = (address: string) => address.split('/')[2] ?? '';

/** The last address in a chain of moves: one that is live or withdrawn. A chain that is broken or loops has none. */
export function endOfChain(ledger: Ledger, address: string): string | undefined {
  const seen = new Set<string>();
  for (let at = address; ledger.has(at) && !seen.has(at);) {
    const { to } = ledger.get(at)!;
    if (!to) return at;
    seen.add(at);
    at = to;
  }
  return undefined;
}

/** The entries under one thread's address, each with its own address. */
export interface Recorded {
  id: string;
  entry: Entry;
  question?: Entry;
  /** The question is among them. */
  posts: [address: string, entry: Entry][];
  blocks: [address: string, entry: Entry][];
}

export function recordedThreads(ledger: Ledger): Map<string, Recorded> {
  const threads = new Map<string, Recorded>();
  for (const [address, entry] of ledger) {
    if (NAMED_PAGE.test(address)) continue;
    const id = idOf(address);
    const thread = threads.get(id) ?? { id, entry: {}, posts: [], blocks: [] };
    threads.set(id, thread);
    const { anchor } = splitAddress(address);
    if (!anchor) thread.entry = entry;
    else (anchor.startsWith('c-') ? thread.blocks : thread.posts).push([address, entry]);
    if (anchor === 'question') thread.question = entry;
  }
  return threads;
}

/** The answers that a thread had when it was last published under its address. */
export const lastAnswers = ({ posts, question, entry }: Recorded) =>
  posts.map(([, post]) => post).filter((post) => post !== question && (isLive(post) || !isLive(entry)));
