// The model of a scraped text file between reading it and building its posts.
import type { Provenance, ThreadKind } from '../../../src/core/model.ts';

export type Shape = 'titled' | 'untitled' | 'forum' | 'article';

/**
 * `title` is a thread's own title line. `furniture`, as corrections call boilerplate, is dropped: `Related`, `3 Likes`, an article's masthead
 * and its lone closing fences. `code` includes REPL transcripts and output.
 */
export type Role = 'blank' | 'furniture' | 'title' | 'prose' | 'code';

export interface Decision<T> {
  value: T;
  from: Provenance;
  /** The probability that `value` is right; 1 unless it was inferred. */
  confidence: number;
}

export interface Line {
  /** 1-based. */
  number: number;
  /** The source line with its indentation, less any marks of the page: ` - scala`, a fence, a title's `# `. */
  text: string;
  role: Decision<Role>;
  /**
   * A thread starts at its title line, or with no title at its first line. A post starts at the first line
   * of each answer or reply. A question is not marked as a post: it follows from its thread's start.
   */
  starts: Decision<'thread' | 'post' | 'nothing'>;
  /** On a title line, the tags that its suffix named. */
  tags?: string[];
  /** On a line of fenced code, the word by which its fence names a language. */
  fenceWord?: string;
}

/** Every line of one file, each with the decisions made about it. Its first content line starts a thread. */
export interface Layout {
  file: string;
  shape: Shape;
  lines: Line[];
}

export const KIND_OF_SHAPE: Record<Shape, ThreadKind> = {
  titled: 'question',
  untitled: 'question',
  forum: 'discussion',
  article: 'article',
};

export const isContent = ({ role }: Line) => role.value === 'prose' || role.value === 'code';

/** The lines of each thread, blank lines and furniture included. */
export function threadsOf({ lines }: Layout): Line[][] {
  const threads: Line[][] = [];
  for (const line of lines) {
    if (line.starts.value === 'thread') threads.push([]);
    threads.at(-1)?.push(line);
  }
  return threads;
}

export const marked = <T>(value: T): Decision<T> => ({ value, from: 'source', confidence: 1 });

/** Three decimals, so that the last bits of a sum never show in the output. No guess is certain. */
export const inferred = <T>(value: T, probability: number): Decision<T> => ({
  value,
  from: 'inferred',
  confidence: Math.min(Math.max(Math.round(probability * 1000) / 1000, 0.001), 0.999),
});
