import { z } from 'zod';
import { PATTERN_RULE, isPattern } from '../scala/token-pattern.ts';

const VERSION_RULE = "must be a Scala version in quotes, such as '2.13'";
const version = z.string(VERSION_RULE).regex(/^\d+(?:\.\d+)?$/, VERSION_RULE);
const patterns = z.array(z.string().refine(isPattern, PATTERN_RULE));

/** The front matter of `src/content/notes/<slug>.md`. The body gives today's form. */
export const noteSchema = z.strictObject({
  /** What is dated, in inline Markdown. */
  title: z.string(),
  /** The versions of Scala in which each happened. */
  history: z
    .strictObject({ changed: version, deprecated: version, removed: version })
    .partial()
    .refine((history) => Object.keys(history).length > 0, 'must give at least one version'),
  /** Where Scala's own documentation says so. */
  docs: z.url({ protocol: /^https$/ }),
  /** Token patterns that show it. */
  code: patterns.min(1),
  /** Patterns whose tokens mean something else: `view . mapValues`. */
  except: patterns.default([]),
  /** Patterns that, anywhere in a thread, show that the name is another library's or the author's own. */
  unless: patterns.default([]),
  /** Slugs of concepts that show the same. */
  unlessAbout: z.array(z.string()).default([]),
  /** True for what is no more than notation when it stands in a sentence. */
  blocksOnly: z.boolean().default(false),
});

export type NoteData = z.infer<typeof noteSchema>;

/** In the order in which they befall a feature. */
const EVENTS = ['changed', 'deprecated', 'removed'] as const;

/** `deprecated in Scala 2.12, removed in 2.13`. */
export function describeHistory(history: NoteData['history']): string {
  return EVENTS.filter((event) => history[event])
    .map((event, index) => `${event} in ${index === 0 ? 'Scala ' : ''}${history[event]}`)
    .join(', ');
}

/** What no longer compiles comes before what only warns. */
export function gravestFirst(a: NoteData, b: NoteData): number {
  const gravity = ({ history }: NoteData) => (history.removed ? 2 : history.changed ? 1 : 0);
  return gravity(b) - gravity(a);
}
