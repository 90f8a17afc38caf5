// What the worker tells the page. In a `note` or a `message`, `backticks` mark code.
import type { Readings } from '../scala/desugar/assignments.ts';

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
