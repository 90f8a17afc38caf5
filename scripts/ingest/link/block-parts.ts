import { tokenize } from '../../../src/core/scala/tokens.ts';
import { readTranscript } from '../../../src/core/scala/transcript.ts';

/** The Scala that someone typed in a code block. */
export function scalaIn(text: string, lang: string): string[] {
  if (lang === 'repl') return readTranscript(text).map(({ input }) => input);
  return lang === 'scala' ? [text] : [];
}

/** Where a code block may quote an error. Code that throws or catches one does not show it. */
export function messagesIn(text: string, lang: string): string[] {
  if (lang === 'output' || lang === 'text') return [text];
  if (lang === 'repl') return readTranscript(text).map(({ replies }) => replies.join('\n'));
  if (lang !== 'scala') return [];
  const comments = tokenize(text).filter(({ kind }) => kind === 'comment');
  return [comments.map((comment) => comment.text).join('\n')];
}
