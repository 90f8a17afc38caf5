import { readTranscript } from '../scala/transcript.ts';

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
