// Threads that a teacher writes: see docs/manual/sources.md.
import { UserError } from '../../../lib/errors.ts';
import { passes } from '../filter.ts';
import { readText } from '../../../lib/files/read-text.ts';
import { splitFrontMatter } from '../../../lib/markdown/front-matter.ts';
import { type Candidate, eachFile, type Reader } from '../reader.ts';
import { isAnswerHeading } from './answer-heading.ts';
import { outsideFences } from './scan.ts';
import { toThread } from './to-thread.ts';

/** A thread states its version, or opens with its title and marks an answer. Any other Markdown is an article. */
export function isThread(text: string): boolean {
  const { yaml, body } = splitFrontMatter(text);
  if (/^version: *["']?\d+["']? *(?:#.*)?$/m.test(yaml)) return true;
  if (!yaml && !/^\s*# /.test(body)) return false;
  return outsideFences(body).lines.some(({ text: line }) => line.startsWith('## ') && isAnswerHeading(line));
}

function recognises({ extension, path }: Candidate): boolean {
  try {
    return ['.md', '.markdown'].includes(extension) && isThread(readText(path));
  } catch (error) {
    // The last reader reports a file that is not text.
    if (error instanceof UserError) return false;
    throw error;
  }
}

export const markdownThread: Reader = {
  recognises,
  read: eachFile((file, { filter }) => {
    const thread = toThread(readText(file.path), file);
    return passes({ tags: thread.tags.length > 0 ? thread.tags : undefined }, filter) ? [thread] : [];
  }),
};
