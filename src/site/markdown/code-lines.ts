import { isCaretLine, readTranscript } from '../../core/scala/transcript.ts';
import { highlight, type Token } from './highlight.ts';
import { underscoreWrappers } from './underscore-wrappers.ts';
import type { Wrapper } from './wrap-tokens.ts';

export interface CodeLine {
  tokens: Token[];
  wrappers?: Wrapper[];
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
    return (await sourceLines(code, lang)).map((line, row) =>
      isCaretLine(texts[row] ?? '') ? replyLine(texts[row] ?? '') : line,
    );
  }

  const lines: CodeLine[] = [];
  for (const { prompts, input, replies } of readTranscript(code)) {
    const typed = prompts.length > 0 ? await sourceLines(input, 'scala') : [];
    lines.push(
      ...typed.map((line, index) => ({ ...line, prompt: prompts[index] })),
      ...replies.map(replyLine),
    );
  }
  return lines;
}

async function sourceLines(code: string, lang: string): Promise<CodeLine[]> {
  const wrappers = lang === 'scala' ? await underscoreWrappers(code) : [];
  return (await highlight(code, lang)).map((tokens, row) => ({ tokens, wrappers: wrappers[row] }));
}

function replyLine(text: string): CodeLine {
  // The scrape strips indentation, so a caret in the first column points at nothing in particular.
  if (isCaretLine(text)) return { tokens: [{ text }], reply: 'lost-caret' };
  return { tokens: [{ text }], reply: ERROR.test(text.slice(0, 200)) ? 'error' : 'result' };
}
