import { type Exchange, readTranscript } from '../../../../../src/core/scala/transcript.ts';
import { restoreAtSignsInCode } from './at-signs-in-code.ts';
import { placeCarets } from './carets.ts';
import { indent } from './indent/index.ts';

/** The REPL sets its bar under the `>`. */
const BAR = '     | ';

/** Ammonite's prompt is `@`. Its replies tell it from a comment of some other language. */
export function restoreAmmonitePrompts(lines: string[]): string[] {
  const isSession =
    lines[0]?.startsWith('# ') && lines.some((line) => /^res\d+: |^defined [a-z]+ /.test(line));
  return isSession ? lines.map((line) => line.replace(/^#(?= |$)/, '@')) : lines;
}

/** Repairs what was typed as Scala and what was answered as output, in a transcript that was flattened. */
export function repairTranscript(lines: string[]): string[] {
  return readTranscript(lines.join('\n')).flatMap((exchange) => {
    const replies = exchange.replies.map((reply) => restoreAtSignsInCode(reply, 'output'));
    return [...repairInput(exchange), ...placeCarets(indent(replies, 'output'))];
  });
}

function repairInput({ prompts, input }: Exchange): string[] {
  if (prompts.length === 0) return [];
  const typed = restoreAtSignsInCode(input, 'scala').split('\n');
  const prompt = `${prompts[0]?.trim()} `;
  const isPasted = input.startsWith(':pa');
  const unindented = typed.map((line) => line.trimStart());
  return indent(unindented, 'scala').map((line, row) => {
    const unbarred = isPasted ? '' : ' '.repeat(prompt.length);
    return ((row === 0 ? prompt : prompts[row] ? BAR : unbarred) + line).trimEnd();
  });
}
