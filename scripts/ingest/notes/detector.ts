import { findMatches, type Pattern, parsePattern } from '../../../src/core/scala/token-pattern.ts';
import type { Note } from '../../../src/core/guides/guide-schemas.ts';
import type { Snippet } from './snippets.ts';
import type { ThreadNote } from '../../../src/core/model.ts';

/** Makes a function that gives one note, if it applies to a thread with these posts and concepts. */
export function detectorOf({ slug, blocksOnly, unlessAbout, ...note }: Note) {
  const code = note.code.map(parsePattern);
  const except = note.except.map(parsePattern);
  const unless = note.unless.map(parsePattern);
  const matchesIn = (patterns: Pattern[], { run }: Snippet) =>
    patterns.flatMap((pattern) => findMatches(pattern, run));

  function showsIt(snippet: Snippet): boolean {
    if (blocksOnly && snippet.inline) return false;
    const matches = matchesIn(code, snippet);
    if (matches.length === 0) return false;
    const excepted = new Set(matchesIn(except, snippet).flat());
    return matches.some((match) => !match.some((position) => excepted.has(position)));
  }
  const rulesItOut = (snippet: Snippet) => matchesIn(unless, snippet).length > 0;

  return (posts: { anchor: string; snippets: Snippet[] }[], concepts: string[]): ThreadNote[] => {
    const anchors = posts.filter(({ snippets }) => snippets.some(showsIt)).map(({ anchor }) => anchor);
    if (anchors.length === 0 || unlessAbout.some((concept) => concepts.includes(concept))) return [];
    return posts.some(({ snippets }) => snippets.some(rulesItOut)) ? [] : [{ slug, posts: anchors }];
  };
}
