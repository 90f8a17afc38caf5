// What the build writes and the service worker reads. Paths are from the site's root, with no leading slash.
import { indexFiles } from '../search/records.ts';
import { channelName } from './messages.ts';

/** Of the release files, and of all that a browser stores. */
export const FORMAT = 1;

export const cacheName = (root: URL, purpose: 'visited' | 'saved' | 'pins') =>
  `${channelName(root)} ${purpose} v${FORMAT}`;

/** Hexadecimal digits of SHA-256 that name a file's content. */
export const HASH_LENGTH = 16;

export const offlineFiles = {
  release: 'offline/release.json',
  list: 'offline/files.json',
  fallback: 'offline/unsaved/index.html',
  indexHeader: `${indexFiles.folder}/${indexFiles.header}.js`,
};

/** One build of the site. Small enough to ask for on every visit. */
export interface Release {
  version: number;
  /** The hash of its file list. */
  id: string;
  /** The hash of its search index's header, which names the rest of the index. */
  index: string;
  bytes: number;
}

export type ListedFile = [path: string, hash: string, bytes: number];

export interface FileList {
  version: number;
  files: ListedFile[];
}

/** Compiled into the worker. Its size does not depend on the number of threads. */
export interface WorkerSettings {
  release: Release;
  /** The site's top-level names. Any other address under the root belongs to another site. */
  sections: string[];
  /** The fallback page and what it needs. */
  shell: string[];
}
