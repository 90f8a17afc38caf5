import type { Post } from '../../../src/core/model.ts';
import { type TokenRun, tokenRun } from '../../../src/core/scala/token-run.ts';
import { readTranscript } from '../../../src/core/scala/transcript.ts';
import { nodesOf } from '../../../src/core/markdown/trees.ts';

export interface Snippet {
  run: TokenRun;
  inline: boolean;
}

/** The Scala in a post: its blocks, what was typed into the REPL, and its inline code. */
export function snippetsOf({ body }: Post): Snippet[] {
  const blocks: string[] = [];
  let otherLanguage = false;
  for (const node of nodesOf(body, 'code')) {
    const lang = node.lang ?? 'text';
    if (lang === 'scala') blocks.push(node.value);
    else if (lang === 'repl') for (const { input } of readTranscript(node.value)) blocks.push(input);
    else otherLanguage ||= lang !== 'output' && lang !== 'text';
  }
  // Beside nothing but Java, `Stream.iterate` in a sentence is Java's.
  const scalaInline = otherLanguage && blocks.length === 0 ? [] : nodesOf(body, 'inlineCode');
  return [
    ...blocks.map((code) => ({ run: tokenRun(code), inline: false })),
    ...scalaInline.map(({ value }) => ({ run: tokenRun(value), inline: true })),
  ];
}
