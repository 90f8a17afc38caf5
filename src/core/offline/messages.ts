// What pages and the service worker say to each other. After a release, either may be the older for a while.

export const WORKER_FILE = 'sw.js';

/**
 * `visit` asks for the status, and resumes or updates a copy that the reader has asked for. It names the files that
 * the page loaded before the worker could see them.
 */
export type Command = { id?: string } & (
  { type: 'visit'; loaded: string[] } | { type: 'save' } | { type: 'remove' }
);

/** Says that the command with this `id` has been carried out. The first release's worker sends none. */
export interface Reply {
  id?: string;
  /** Whether there was a whole copy when the command arrived. */
  hadCopy: boolean;
}

/** `mismatch`: the host's files are not the ones that its release lists. */
export type Problem = 'network' | 'quota' | 'storage' | 'mismatch';

export interface Status {
  /** The size of the whole copy, once there is one. */
  savedBytes?: number;
  progress?: { done: number; total: number };
  problem?: Problem;
  /** It travels with the status, so that no page sees one before the other. */
  reply?: Reply;
}

/** Caches and channels are shared by a whole origin, so each name holds the site's root. */
export const channelName = (root: URL) => `scala-answers ${root.pathname}`;
