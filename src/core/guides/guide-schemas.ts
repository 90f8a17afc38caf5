import type { z } from 'zod';
import { conceptSchema } from './concept-schema.ts';
import { errorSchema } from './error-schema.ts';
import { noteSchema } from './note-schema.ts';
import { symbolSchema } from './symbol-schema.ts';

/** By the name of the folder that holds each kind. */
export const GUIDE_SCHEMAS = {
  concepts: conceptSchema,
  symbols: symbolSchema,
  errors: errorSchema,
  notes: noteSchema,
};

export type GuideKind = keyof typeof GUIDE_SCHEMAS;

export const GUIDE_KINDS = Object.keys(GUIDE_SCHEMAS) as GuideKind[];

/** One written page: its front matter, and its Markdown as `body`. An `own` one is the site owner's. */
export type Guide<Data> = Data & { slug: string; file: string; body: string; own?: true };

export type Guides = { [Kind in GuideKind]: Guide<z.infer<(typeof GUIDE_SCHEMAS)[Kind]>>[] };

export type Concept = Guides['concepts'][number];
export type SymbolGuide = Guides['symbols'][number];
export type ErrorGuide = Guides['errors'][number];
export type Note = Guides['notes'][number];
