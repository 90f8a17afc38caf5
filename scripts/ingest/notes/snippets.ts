import { visit } from 'unist-util-visit';
import type { Post } from '../../../src/core/model.ts';
import { type TokenRun, tokenRun } from '../../../src/core/scala/token-run.ts';
import { readTranscript } from '../../../src/core/scala/transcript.ts';

export interface Snippet {
  run: TokenRun;
  inline: boolean;
}

/** The Scala in a post: its blocks, what was typed into the REPL, and its inline code. */
export function snippetsOf({ body }: Post): Snippet[] {
  const blocks: string[] = [];
  const inline: string[] = [];
  let otherLanguage = false;
  visit({ type: 'root' as const, children: body }, (node) => {
    if (node.type === 'inlineCode') inline.push(node.value);
    if (node.type !== 'code') return;
    const lang = node.lang ?? 'text';
    if (lang === 'scala') blocks.push(node.value);
    else if (lang === 'repl') for (const { input } of readTranscript(node.value)) blocks.push(input);
    else otherLanguage ||= lang !== 'output' && lang !== 'text';
  });
  // Beside nothing but Java, `Stream.iterate` in a sentence is Java's.
  const scalaInline = otherLanguage && blocks.length === 0 ? [] : inline;
  return [
    ...blocks.map((code) => ({ run: tokenRun(code), inline: false })),
    ...scalaInline.map((code) => ({ run: tokenRun(code), inline: true })),
  ];
}
