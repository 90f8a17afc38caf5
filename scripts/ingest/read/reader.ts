import type { ThreadCopy } from '../../../src/core/model.ts';
import type { Cache } from '../../lib/cache/index.ts';
import { messageOf, UserError, type Warn } from '../../lib/errors.ts';
import { progress } from '../../lib/progress/index.ts';
import type { Filter } from './filter.ts';
import type { SourceFile } from './find-files.ts';
import type { Shortfalls } from './shortfalls.ts';

/** What a reader is chosen by. */
export interface Candidate extends SourceFile {
  /** In lower case, with its dot. */
  extension: string;
  /** How the text starts, from its first visible character. */
  head: string;
}

/** The file that a record was read from, and where to say what it lacks. */
export interface From {
  file: Candidate;
  shortfalls: Shortfalls;
}

export interface ReadContext {
  warn: Warn;
  /** Says something worth knowing that is no fault. */
  inform: (message: string) => void;
  filter: Filter;
  /** The host that exports came from, for those that do not say. */
  sourceSite?: string;
  cache: Cache;
  /** Gives the threads of a scraped file, with an editor's corrections applied. */
  restore: (name: string, text: string) => ThreadCopy[];
}

export interface Reader {
  recognises(file: Candidate): boolean;
  /** Gets all the files of its format, since one may complete another. Gives the threads of each. */
  read(files: Candidate[], context: ReadContext): Promise<ThreadCopy[][]>;
}

/** Takes files in turn. One that cannot be read is reported and left out. */
export function eachFile<T>(read: (file: Candidate, context: ReadContext) => T | Promise<T>) {
  return async (files: Candidate[], context: ReadContext): Promise<T[]> => {
    const results: T[] = [];
    for (const [done, file] of files.entries()) {
      if (files.length > 1) progress(done, files.length, 'files');
      const result = await orWarn(file.path, context.warn, () => read(file, context));
      if (result !== undefined) results.push(result);
    }
    return results;
  };
}

export async function orWarn<T>(
  path: string,
  warn: Warn,
  attempt: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await attempt();
  } catch (error) {
    warn(
      error instanceof UserError
        ? error.message
        : `${path}: scala-answers failed on this file: ${messageOf(error)}`,
    );
    return undefined;
  }
}
