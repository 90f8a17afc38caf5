import type { Code } from 'mdast';
import { restoreAtSignsInCode } from './at-signs-in-code.ts';
import { placeCarets } from './carets.ts';
import { indent } from './indent/index.ts';
import { blockLanguage } from './language/block-language.ts';
import { type ThreadHints, threadLanguage } from './language/thread-language.ts';
import { repairTranscript, restoreAmmonitePrompts } from './repair-transcript.ts';
import { type Part, splitRun } from './split-run.ts';

export interface CodeContext extends ThreadHints {
  /** Whether the scrape stripped indentation and turned `@` into `#`. */
  flattened: boolean;
}

/** Turns one run of code lines into blocks, each with its language. Only white space and `#` ever change. */
export function repairCode(lines: string[], context: CodeContext): Code[] {
  const usualLanguage = threadLanguage(context);
  return splitRun(context.flattened ? restoreAmmonitePrompts(lines) : lines)
    .map(withoutBlankEnds)
    .filter((part) => part.lines.length > 0)
    .map(({ kind, lines }) => {
      const lang = kind === 'source' ? blockLanguage(lines, usualLanguage) : kind;
      return { type: 'code', lang, value: repairBlock(lines, lang, context.flattened).join('\n') };
    });
}

function repairBlock(lines: string[], lang: string, flattened: boolean): string[] {
  const keptIndentation = lines.some((line) => /^[ \t]+\S/.test(line));
  if (lang === 'repl' && flattened && !keptIndentation) return repairTranscript(lines);
  const signed = flattened ? restoreAtSignsInCode(lines.join('\n'), lang).split('\n') : lines;
  if (keptIndentation) return signed;
  return indent(lang === 'output' ? placeCarets(signed) : signed, lang);
}

function withoutBlankEnds({ kind, lines }: Part): Part {
  const hasText = (line: string) => line.trim() !== '';
  return { kind, lines: lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1) };
}
