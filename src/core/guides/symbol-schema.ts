import { z } from 'zod';

/** The parts of the cheat sheet, in order. */
export const SYMBOL_GROUPS = {
  syntax: 'Syntax',
  collections: 'Collections',
  types: 'Types',
  operators: 'Operators',
  libraries: 'Libraries',
} as const;

export type SymbolGroup = keyof typeof SYMBOL_GROUPS;

/** What fits on one line of the cheat sheet. */
const MAX_GIST_LENGTH = 28;

/** The front matter of `src/content/symbols/<slug>.md`. */
export const symbolSchema = z.strictObject({
  /** The symbol as people write it: `/:`, `: _*`. */
  title: z.string().trim().min(1),
  /** How to say it aloud. */
  say: z.string(),
  /** One plain-text sentence, for search results. */
  summary: z.string(),
  /** Its meaning in a few words, for the cheat sheet, which otherwise shows `say`. */
  gist: z.string().max(MAX_GIST_LENGTH).optional(),
  group: z.enum(Object.keys(SYMBOL_GROUPS) as SymbolGroup[]).default('libraries'),
  /** Its place in the group, lowest first. Symbols with none come last. */
  order: z.number().default(Number.MAX_SAFE_INTEGER),
  /**
   * Other spellings, such as `⇒`. Like the title, each matches a run of whole tokens, with any spacing. Between quotes
   * or backticks, `…` stands for any text.
   */
  forms: z.array(z.string().trim().min(1)).default([]),
  /** What people call it or type when they search: `splat`, `_ + _`. */
  synonyms: z.array(z.string()).default([]),
  /** Slugs of the concepts that it belongs to. */
  concepts: z.array(z.string()).default([]),
  /** Slugs of the symbols that it is confused or used with. */
  seeAlso: z.array(z.string()).default([]),
  /** The official documentation. */
  docs: z.url({ protocol: /^https?$/ }).optional(),
});
