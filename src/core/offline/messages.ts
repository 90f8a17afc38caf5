// What pages and the service worker say to each other.

export const WORKER_FILE = 'sw.js';

/**
 * `visit` asks for the status, and resumes or updates a copy that the reader has asked for. It names the files that
 * the page loaded before the worker could see them.
 */
export type Command = { type: 'visit'; loaded: string[] } | { type: 'save' } | { type: 'remove' };

/** `mismatch`: the host's files are not the ones that its release lists. */
export type Problem = 'network' | 'quota' | 'storage' | 'mismatch';

export interface Status {
  /** The size of the whole copy, once there is one. */
  savedBytes?: number;
  progress?: { done: number; total: number };
  problem?: Problem;
}

/** Caches and channels are shared by a whole origin, so each name holds the site's root. */
export const channelName = (root: URL) => `scala-answers ${root.pathname}`;
