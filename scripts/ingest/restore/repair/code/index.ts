import type { Code } from 'mdast';
import { restoreAtSignsInCode } from './at-signs-in-code.ts';
import { placeCarets } from './carets.ts';
import { indent } from './indent/index.ts';
import { withoutMargin } from './indent/margin.ts';
import { blockLanguage } from '../../../shared/code/block-language.ts';
import { announcedLanguage, fenceLanguage } from '../../../shared/code/named-language.ts';
import { repairTranscript, restoreAmmonitePrompts } from './repair-transcript.ts';
import { type Part, splitRun } from '../../../shared/code/split-run.ts';

export interface CodeContext {
  /** The language that its thread is about. */
  usualLanguage: string;
  /** Whether the scrape stripped indentation and turned `@` into `#`. */
  flattened: boolean;
  /** The word after the fence that opened the run. */
  fenceWord?: string;
  /** The line of prose above the run. */
  leadIn?: string;
}

/** Turns one run of code lines into blocks, each with its language. Only white space and `#` ever change. */
export function repairCode(lines: string[], context: CodeContext): Code[] {
  const stated = fenceLanguage(context.fenceWord);
  const announced = announcedLanguage(context.leadIn);
  // Authors fence transcripts and compiler messages as Scala too.
  const parts: Part[] =
    stated && stated !== 'scala'
      ? [{ kind: 'source', lines }]
      : splitRun(context.flattened ? restoreAmmonitePrompts(lines) : lines);
  return parts
    .map(withoutBlankEnds)
    .filter((part) => part.lines.length > 0)
    .map(({ kind, lines }) => {
      const lang =
        kind === 'source' ? (stated ?? blockLanguage(lines, context.usualLanguage, announced)) : kind;
      return { type: 'code', lang, value: repairBlock(lines, lang, context.flattened).join('\n') };
    });
}

function repairBlock(lines: string[], lang: string, flattened: boolean): string[] {
  const keptIndentation = lines.some((line) => /^[ \t]+\S/.test(line));
  if (lang === 'repl' && flattened && !keptIndentation) return repairTranscript(lines);
  const signed = flattened ? restoreAtSignsInCode(lines.join('\n'), lang).split('\n') : lines;
  if (keptIndentation) return withoutMargin(signed);
  return indent(lang === 'output' ? placeCarets(signed) : signed, lang);
}

function withoutBlankEnds({ kind, lines }: Part): Part {
  const hasText = (line: string) => line.trim() !== '';
  return { kind, lines: lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1) };
}
