import type { Highlighter } from 'shiki';
import { type BundledLanguage, bundledLanguages } from 'shiki/langs';
import { classOfColour, codeTheme } from './code-theme.ts';

export interface Token {
  text: string;
  className?: string;
}

/** Longer lines are data, not code that anyone reads, and TextMate grammars crawl on them. */
const LONGEST_HIGHLIGHTED_LINE = 400;
/** Grammars are quadratic in what stays open from line to line, and in the brackets open on one line. */
const MOST_LINES = 2000;
const MOST_OPEN_ON_A_LINE = 20;

let highlighter: Promise<Highlighter> | undefined;

// Imported late, since a rebuild seldom has anything to highlight.
const startShiki = async () => (await import('shiki')).createHighlighter({ themes: [codeTheme], langs: [] });

/** The tokens of each line of `code`. A language that Shiki does not know is left plain, as is what would stall it. */
export async function highlight(code: string, lang: string): Promise<Token[][]> {
  const written = code.split('\n');
  if (!hasGrammar(lang) || written.length > MOST_LINES || written.some(opensTooMany))
    return written.map((text) => [{ text }]);
  const shiki = await (highlighter ??= startShiki());
  if (!shiki.getLoadedLanguages().includes(lang)) await shiki.loadLanguage(lang);
  const lines = shiki.codeToTokensBase(code, {
    lang,
    theme: codeTheme,
    tokenizeMaxLineLength: LONGEST_HIGHLIGHTED_LINE,
    // A time limit would make the output depend on how busy the machine is.
    tokenizeTimeLimit: 0,
  });
  return lines.map((line) =>
    line.map(({ content, color = '' }) => ({ text: content, className: classOfColour.get(color) })),
  );
}

function opensTooMany(line: string): boolean {
  if (line.length > LONGEST_HIGHLIGHTED_LINE) return false;
  let open = 0;
  for (const character of line) {
    if ('([{<'.includes(character) && ++open > MOST_OPEN_ON_A_LINE) return true;
    if (')]}>'.includes(character) && open > 0) open--;
  }
  return false;
}

const hasGrammar = (lang: string): lang is BundledLanguage => Object.hasOwn(bundledLanguages, lang);
