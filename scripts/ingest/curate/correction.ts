import { Document, isSeq } from 'yaml';
import { z } from 'zod';

export const CURATION_VERSION = 1;

const MARK = String.raw`[0-9a-z]{5}(?:~[1-9]\d*)?`;

const id = z
  .string('expected a thread id, such as k3f9x2ab')
  .regex(
    /^[0-9a-z]{8}(?:[0-9a-z]{4})?$/,
    'expected the id from the address, such as k3f9x2ab in /q/k3f9x2ab/',
  );
const mark = z.string().regex(new RegExp(`^${MARK}$`), 'expected a line mark, such as h7k2m or h7k2m~2');
const RANGE = new RegExp(`^${MARK}(?:\\.\\.${MARK})?$`);
const ranges = z.array(z.string().regex(RANGE, 'expected a line mark or a range, such as h7k2m..p04xd'));

const fields = z.strictObject({
  version: z.literal(CURATION_VERSION, `expected "version: ${CURATION_VERSION}"`),
  thread: id,
  title: z.string().trim().min(1).optional(),
  concepts: z.array(z.string()).optional(),
  hide: z.boolean().optional(),
  repeats: id.optional(),
  through: mark.optional(),
  split: z.array(mark).optional(),
  answers: z.array(mark).optional(),
  continues: z.array(mark).optional(),
  code: ranges.optional(),
  prose: ranges.optional(),
  furniture: ranges.optional(),
  note: z.string().optional(),
});

/** What an editor says about one thread: see docs/manual/curation.md. */
export type Correction = z.infer<typeof fields>;

export const FIELDS = Object.keys(fields.shape);

/** With no list of concepts, any slug passes. */
export function correctionSchema(knownConcepts?: ReadonlySet<string>): z.ZodType<Correction> {
  const concept = z
    .string()
    .refine(
      (slug) => knownConcepts?.has(slug) ?? true,
      'expected the name of a file in src/content/concepts/',
    );
  return fields
    .extend({ concepts: z.array(concept).optional() })
    .refine(({ thread, repeats }) => thread !== repeats, {
      path: ['repeats'],
      error: 'a thread cannot repeat itself',
    });
}

/** The text of a correction's file. */
export function printCorrection(correction: Omit<Correction, 'version'>): string {
  const document = new Document(fields.parse({ version: CURATION_VERSION, ...correction }));
  for (const field of FIELDS) {
    const value = document.get(field);
    if (isSeq(value)) value.flow = true;
  }
  return document.toString({ lineWidth: 0, flowCollectionPadding: false, singleQuote: true });
}
