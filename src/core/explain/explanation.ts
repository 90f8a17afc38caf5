// What the Explain page and its worker agree on. In a `note` or a `message`, `backticks` mark code.
import type { Readings } from '../scala/desugar/assignments.ts';
import { count } from '../wording.ts';

/**
 * The parser and the rewriting, which run in a worker. A page on disk may neither fetch a file nor start a worker
 * from one, so the asset is a script that only defines a function, and the page starts the worker from its source.
 */
export const engine = { asset: 'explain-engine.js', functionName: 'explainEngine' };

/** About 300 lines. It also keeps a shared address within what browsers accept. */
export const MOST_CHARACTERS = 10_000;

/** The parser backtracks, so a short input can still be slow. Its worker is stopped after this long. */
export const PATIENCE_SECONDS = 10;

export const TOO_LONG = `This is longer than ${count(MOST_CHARACTERS, 'character')}. Paste just the part that puzzles you.`;
export const TOO_INTRICATE = 'This is nested too deeply to explain. Paste a smaller part of it.';

/** One line of the snippet, cut to a readable width, with a part of it marked. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

export interface Problem {
  message: string;
  /** Where in the pasted text. `line` and `column` count from 1, `offset` from 0. */
  place?: { line: number; column: number; offset: number; excerpt: Excerpt };
}

export interface UnderscoreEntry {
  line: number;
  excerpt: Excerpt;
  role: string;
  note: string;
  expansion?: string;
}

export interface Step {
  title: string;
  /** The slug of the guide to read. */
  concept: string;
  /** The whole snippet, after this step and those before it. */
  code: string;
  notes: string[];
}

export interface Explanation {
  problems: Problem[];
  /** The code that parsed, without prompts or replies. */
  code: string;
  dialects: string[];
  underscores: UnderscoreEntry[];
  steps: Step[];
  assignments: Readings[];
}

export const refusal = (message: string): Explanation => ({
  problems: [{ message }],
  code: '',
  dialects: [],
  underscores: [],
  steps: [],
  assignments: [],
});
