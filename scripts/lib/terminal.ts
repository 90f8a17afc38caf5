import { styleText } from 'node:util';
import { locateDocs } from './invocation.ts';
import { UserError, type Warn } from './errors.ts';

/** File names and source text may hold escape sequences and changes of direction, which a terminal would obey. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, '\uFFFD');

/** For output that programs read by the line, where a name with a line break could forge one. */
export const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');

export const say = (text: string) => console.log(printable(text));

const label = (colour: 'yellow' | 'red', word: string) => styleText(colour, word, { stream: process.stderr });

export const warn: Warn = (message) => console.error(label('yellow', 'warning:'), printable(message));

export const complain = (message: string) => console.error(label('red', 'error:'), printable(message));

/** A fault of the user's is printed plainly; one of ours keeps its stack trace. */
export function report(error: unknown): void {
  if (!(error instanceof UserError)) return console.error(error);
  complain([error.message, error.hint && locateDocs(error.hint)].filter(Boolean).join('\n'));
}

export async function reportingErrors(command: () => Promise<unknown>): Promise<void> {
  try {
    await command();
  } catch (error) {
    report(error);
    process.exitCode = 1;
  }
}
