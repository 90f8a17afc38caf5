// The integration writes these files before Astro loads them. Guides pass through it too, from src/content/ and
// an owner's guides/, because tagging and linking need them before any page does.
import { defineCollection } from 'astro:content';
import { z } from 'zod';
import { GUIDE_SCHEMAS } from './core/guides/guide-schemas.ts';
import { threadSchema } from './core/thread-entry.ts';
import { jsonLoader } from './site/json-loader.ts';
import type { SiteSettings } from './site/settings.ts';

const generated = (name: string) => jsonLoader(`${import.meta.env.GENERATED_DIR}/${name}`);

const guide = {
  slug: z.string(),
  body: z.string(),
  own: z.literal(true).optional(),
  html: z.string(),
  /** The addresses that its text links to. */
  links: z.array(z.string()),
};

export const collections = {
  threads: defineCollection({ loader: jsonLoader(import.meta.env.THREADS_DIR), schema: threadSchema }),
  concepts: defineCollection({ loader: generated('concepts'), schema: GUIDE_SCHEMAS.concepts.extend(guide) }),
  symbols: defineCollection({ loader: generated('symbols'), schema: GUIDE_SCHEMAS.symbols.extend(guide) }),
  errors: defineCollection({ loader: generated('errors'), schema: GUIDE_SCHEMAS.errors.extend(guide) }),
  notes: defineCollection({ loader: generated('notes'), schema: GUIDE_SCHEMAS.notes.extend(guide) }),
  site: defineCollection({ loader: generated('site'), schema: z.custom<SiteSettings>() }),
};
