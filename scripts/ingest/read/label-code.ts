import type { Code, RootContent } from 'mdast';
import { inlineText } from '../../../src/core/blocks.ts';
import { blockLanguage } from '../shared/code/block-language.ts';
import { announcedLanguage } from '../shared/code/named-language.ts';
import { threadLanguage } from '../shared/code/thread-language.ts';
import { splitRun } from '../shared/code/split-run.ts';

/** A block shows its language well within this many lines. */
const LINES_EXAMINED = 200;

/** Gives a language to each code block of one thread that states none. Its text is not touched. Unless `isScala`, the guess is never Scala. */
export function labelCode(bodies: RootContent[][], title: string, tags: string[], isScala = true): void {
  const blocks: { code: Code; leadIn?: string }[] = [];
  const prose: string[] = [];
  const collect = (nodes: RootContent[]) =>
    nodes.forEach((node, at) => {
      if (node.type === 'paragraph') prose.push(inlineText(node));
      else if (node.type === 'code')
        blocks.push({ code: node, leadIn: nodes[at - 1]?.type === 'paragraph' ? prose.at(-1) : undefined });
      else if ('children' in node) collect(node.children);
    });
  bodies.forEach(collect);
  if (blocks.length === 0) return;
  const allowed = (lang: string) => (isScala || !['scala', 'repl'].includes(lang) ? lang : 'text');
  const usual = allowed(threadLanguage({ tags, title, prose: prose.join('\n') }));
  for (const { code, leadIn } of blocks) {
    const lang = languageOf(code, usual, leadIn);
    code.lang = code.lang ? lang : allowed(lang);
  }
}

function languageOf({ lang, value }: Code, usual: string, leadIn: string | undefined): string {
  // Authors mark transcripts and compiler messages as Scala too.
  if (lang && lang !== 'scala') return lang;
  const parts = splitRun(value.split('\n', LINES_EXAMINED));
  const source = parts.flatMap(({ kind, lines }) => (kind === 'source' ? lines : []));
  const transcript = parts.flatMap(({ kind, lines }) => (kind === 'repl' ? lines : []));
  if (parts[0]?.kind === 'repl' || transcript.length > source.length) return 'repl';
  if (source.length === 0) return 'output';
  return lang ?? blockLanguage(source, usual, announcedLanguage(leadIn));
}
