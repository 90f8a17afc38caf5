import { z } from 'zod';
import { AREAS, type Area } from './areas.ts';

/** The front matter of `src/content/concepts/<slug>.md`. */
export const conceptSchema = z.strictObject({
  title: z.string(),
  /** One plain-text sentence, for cards and search results. */
  summary: z.string(),
  area: z.enum(Object.keys(AREAS) as Area[]),
  /** Slugs of the concepts to learn first. */
  buildsOn: z.array(z.string()).default([]),
  /** The official documentation. */
  docs: z.url().optional(),
  /** Names for this very concept, Scala's own and everyday ones: `lambda`, `dictionary`, `splat`. */
  synonyms: z.array(z.string()).default([]),
});

export type ConceptData = z.infer<typeof conceptSchema>;
