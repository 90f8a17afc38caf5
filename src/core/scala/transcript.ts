import { tokenize } from './tokens.ts';

/** One thing typed into the REPL, and what it answered. */
export interface Exchange {
  /** What stands before each line of the input. Empty for output that precedes the first prompt. */
  prompts: string[];
  input: string;
  replies: string[];
}

/** The standard REPL's prompt, or Ammonite's. */
const PROMPT = /^\s*scala> ?|^@(?: |$)/;
const CONTINUATION = /^\s*\|(?: |$)/;
const DANGLING = / =>?$/;
const REPLY = /^\s*(?:<console>:|(?:val )?res\d+:|defined (?:function|class|trait|object|module|type)\b|-- )/;

const CARET = /^(?:\[\w+\] )?(?:\| )?\^+(?:$| [A-Za-z]+ [a-z]| here)/;

/** Whether a line is an error's `^` at the margin, where stripping its indentation leaves it. */
export const isCaretLine = (line: string) => CARET.test(line);

export function readTranscript(transcript: string): Exchange[] {
  const exchanges: Exchange[] = [];
  let depth = 0;
  let pasting = false;
  let dangles = false;
  for (const line of transcript.split('\n')) {
    const current = exchanges.at(-1);
    const prompt = PROMPT.exec(line)?.[0];
    // Bars are often lost in copying, so an open bracket or a dangling `=` continues the input too.
    const isOpen = pasting || depth > 0 || dangles;
    const bar = CONTINUATION.exec(line)?.[0] ?? (isOpen && !REPLY.test(line) ? '' : undefined);
    dangles = DANGLING.test(line.slice(-4));
    if (prompt) {
      exchanges.push({ prompts: [prompt], input: line.slice(prompt.length), replies: [] });
      depth = bracketsOpenedBy(line);
      pasting = line.startsWith(':pa', prompt.length);
    } else if (!current) {
      exchanges.push({ prompts: [], input: '', replies: [line] });
    } else if (bar !== undefined && current.replies.length === 0) {
      current.prompts.push(bar);
      current.input += `\n${line.slice(bar.length)}`;
      depth += bracketsOpenedBy(line);
      pasting &&= !line.includes('// Exiting paste mode');
    } else {
      current.replies.push(line);
    }
  }
  return exchanges;
}

const bracketsOpenedBy = (line: string) =>
  tokenize(line).reduce((depth, { kind }) => depth + Number(kind === 'open') - Number(kind === 'close'), 0);
