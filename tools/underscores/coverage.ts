import type { Block } from '../../src/core/blocks.ts';
import { readTranscript } from '../../src/core/scala/transcript.ts';
import { parseSnippet } from '../../src/core/scala/syntax/parse.ts';
import { findUnderscores } from '../../src/core/scala/underscores/find.ts';
import { explainUnderscores } from '../../src/core/scala/underscores/index.ts';

interface Finding {
  /** An underscore's role, or why it has none. */
  outcome: string;
  isExplained: boolean;
  line: string;
}

/** One finding for each `_` token in Scala code and in what was typed into the REPL. */
export function surveyUnderscores(blocks: Block[]): Finding[] {
  return blocks.flatMap(snippetsOf).flatMap((code) => {
    const roles = new Map(explainUnderscores(code).underscores.map(({ offset, role }) => [offset, role]));
    return findUnderscores(code).map((offset) => ({
      outcome: roles.get(offset) ?? whyNot(code, offset),
      isExplained: roles.has(offset),
      line: code.slice(code.lastIndexOf('\n', offset) + 1).split('\n', 1)[0] ?? '',
    }));
  });
}

/** The language of each `_` token in the blocks that are not surveyed. A transcript's replies count as output. */
export function underscoresElsewhere(blocks: Block[]): string[] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'code' || block.lang === 'scala') return [];
    const isTranscript = block.lang === 'repl';
    const lines = isTranscript ? readTranscript(block.text).flatMap(({ replies }) => replies) : [block.text];
    return lines.flatMap(findUnderscores).map(() => (isTranscript ? 'output' : block.lang));
  });
}

function snippetsOf(block: Block): string[] {
  if (block.kind !== 'code') return [];
  if (block.lang === 'repl') return readTranscript(block.text).map(({ input }) => input);
  return block.lang === 'scala' ? [block.text] : [];
}

function whyNot(code: string, offset: number): string {
  const parses = parseSnippet(code).some(({ pos }) => pos.start <= offset && offset < pos.end);
  return parses ? 'parses, but no whole expression binds it' : 'its statement does not parse';
}
