import { readTranscript } from '../scala/transcript.ts';
import type { Excerpt, Problem } from './explanation.ts';

/** A piece of Scala in the pasted text: all of it, or one thing typed into the REPL. */
export interface Input {
  code: string;
  /** The line of the pasted text on which it starts, from 0. */
  firstLine: number;
  /** For each line, how much stands before the code: a prompt, or a bar. */
  margins: number[];
}

const HAS_PROMPT = /^[ \t]*scala>/m;
/** `:type xs.map(_ + 1)` holds code after the command. Other commands hold none. */
const COMMAND = /^ *:(?:t(?:ype)? +|[a-z].*)/;

export function inputsIn(text: string): Input[] {
  if (!HAS_PROMPT.test(text)) return [{ code: text.trimEnd(), firstLine: 0, margins: [] }];
  let line = 0;
  return readTranscript(text).map(({ prompts, input, replies }) => {
    const command = COMMAND.exec(input)?.[0] ?? '';
    const margins = prompts.map((prompt, index) => prompt.length + (index === 0 ? command.length : 0));
    const firstLine = line;
    line += prompts.length + replies.length;
    return { code: input.slice(command.length).trimEnd(), firstLine, margins };
  });
}

const CONTEXT = 36;

/** Where the range from `start` to `end` of an input's code lies in the pasted text. */
export function placeOf(text: string, input: Input, start: number, end: number): Required<Problem>['place'] {
  const linesBefore = input.code.slice(0, start).split('\n');
  const before = linesBefore.at(-1)!;
  const line = input.firstLine + linesBefore.length;
  const column = (input.margins[linesBefore.length - 1] ?? 0) + before.length + 1;
  const lineStart = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const [rest = ''] = input.code.slice(start).split('\n', 1);
  const width = Math.min(end - start, CONTEXT);
  const excerpt = clipped(before.trimStart(), rest.slice(0, width) || ' ', rest.slice(width));
  return { line, column, offset: lineStart + column - 1, excerpt };
}

const clipped = (before: string, marked: string, after: string): Excerpt => ({
  before: before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before,
  marked,
  after: after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after,
});
