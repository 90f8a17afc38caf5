import type { LinkedThread } from '../../../src/core/model.ts';
import { codeDigest } from '../../lib/cache/code-digest.ts';
import { keyOf } from '../../lib/cache/index.ts';
import { writeFolder } from '../../lib/files/write-folder.ts';

/**
 * Makes `folder` hold exactly these threads, as the files of the `threads` content collection. Each one's `digest`
 * changes with it and with our code, but leaves out its neighbours, which shift with every edit elsewhere.
 */
export function writeCollection(threads: LinkedThread[], folder: string) {
  const written: { id: string; digest: string }[] = [];
  const files = threads.values().map((thread) => {
    const digest = keyOf([codeDigest(), { ...thread, alike: null, related: null }]);
    written.push({ id: thread.id, digest });
    return [`${thread.id}.json`, withoutPositions({ ...thread, digest })] as const;
  });
  writeFolder(folder, files);
  return written;
}

/** Only parsed Markdown has any, and a replacer makes printing several times slower. */
function withoutPositions(thread: object): string {
  const json = JSON.stringify(thread);
  if (!json.includes('"position":')) return json;
  return JSON.stringify(thread, (key, value) => (key === 'position' ? undefined : value));
}
