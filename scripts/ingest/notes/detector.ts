import { findMatches, type Pattern, parsePattern } from '../../../src/core/scala/token-pattern.ts';
import type { Note } from '../../../src/core/guides/guide-schemas.ts';
import type { Snippet } from './snippets.ts';

/** One note's patterns, ready to match. */
export function detectorOf({ slug, blocksOnly, unlessAbout, ...note }: Note) {
  const code = note.code.map(parsePattern);
  const except = note.except.map(parsePattern);
  const unless = note.unless.map(parsePattern);
  const matchesIn = (patterns: Pattern[], { run }: Snippet) =>
    patterns.flatMap((pattern) => findMatches(pattern, run));

  return {
    slug,
    isShownBy(snippet: Snippet): boolean {
      if (blocksOnly && snippet.inline) return false;
      const matches = matchesIn(code, snippet);
      if (matches.length === 0) return false;
      const excepted = new Set(matchesIn(except, snippet).flat());
      return matches.some((match) => !match.some((position) => excepted.has(position)));
    },
    isRuledOut: (concepts: string[], snippets: Snippet[]): boolean =>
      unlessAbout.some((concept) => concepts.includes(concept)) ||
      snippets.some((snippet) => matchesIn(unless, snippet).length > 0),
  };
}

export type Detector = ReturnType<typeof detectorOf>;
