import { isCaretLine, readTranscript } from '../scala/transcript.ts';
import { highlight, type Token } from './highlight.ts';

export interface CodeLine {
  tokens: Token[];
  /** The `scala> ` or `| ` before an input. */
  prompt?: string;
  /** Set on what the machine said, as against what someone typed. */
  reply?: 'result' | 'error' | 'lost-caret';
}

const ERROR =
  /\berror\b(?::|\])|^Error:|^\S*(?:Exception|Error)\b|^Exception in thread|^-- (?:\[E\d+\] )?[\w ]*Error/;

export async function codeLines(code: string, lang: string): Promise<CodeLine[]> {
  if (lang === 'output') return code.split('\n').map(replyLine);
  if (lang !== 'repl') {
    const texts = code.split('\n');
    return (await highlight(code, lang)).map((tokens, row) =>
      isCaretLine(texts[row] ?? '') ? replyLine(texts[row] ?? '') : { tokens },
    );
  }

  const lines: CodeLine[] = [];
  for (const { prompts, input, replies } of readTranscript(code)) {
    const typed = prompts.length > 0 ? await highlight(input, 'scala') : [];
    lines.push(
      ...typed.map((tokens, index) => ({ tokens, prompt: prompts[index] })),
      ...replies.map(replyLine),
    );
  }
  return lines;
}

function replyLine(text: string): CodeLine {
  // The scrape strips indentation, so a caret in the first column points at nothing in particular.
  if (isCaretLine(text)) return { tokens: [{ text }], reply: 'lost-caret' };
  return { tokens: [{ text }], reply: ERROR.test(text.slice(0, 200)) ? 'error' : 'result' };
}
