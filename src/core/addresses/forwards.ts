/** Lines that a code block kept: the first one's old number, its new number, and how many follow in step. */
export type KeptLines = [was: number, now: number, count: number];

export interface Moved {
  /** A current root address: never one that is forwarded again. */
  to: string;
  /** Only for an edited code block. Without it, lines keep their numbers. */
  lines?: KeptLines[];
}

export interface Withdrawn {
  withdrawn: true;
  /** Only for a thread: the ids of those to offer in its place. */
  related?: string[];
}

/** What became of each former root address, such as `/q/k3f9x2ab/` or `/q/k3f9x2ab/#a-7hq2m`. */
export type Forwards = Record<string, Moved | Withdrawn>;

/** The built site's `/redirects.json`. */
export interface RedirectsFile {
  version: typeof REDIRECTS_VERSION;
  forwards: Forwards;
}

export const REDIRECTS_VERSION = 1;

export function splitAddress(address: string): { path: string; anchor: string } {
  const at = address.indexOf('#');
  return at < 0
    ? { path: address, anchor: '' }
    : { path: address.slice(0, at), anchor: address.slice(at + 1) };
}

export const joinAddress = (path: string, anchor: string) => (anchor ? `${path}#${anchor}` : path);
