import { z } from 'zod';

export const LIBRARIES = {
  akka: 'Akka',
  cats: 'Cats',
  sbt: 'sbt',
  scalaz: 'Scalaz',
  shapeless: 'Shapeless',
  spark: 'Spark',
};

/** What follows `scala` on the opening fence of a written example. */
export const fenceFlagsSchema = z
  .strictObject({
    fails: z.literal([true, 'syntax']).optional(),
    warns: z.literal(true).optional(),
    version: z.enum(['2.12', '2.13', '3']).optional(),
    library: z.enum(Object.keys(LIBRARIES) as (keyof typeof LIBRARIES)[]).optional(),
  })
  .refine(({ fails, warns }) => !(fails && warns), 'an example either fails or warns');

export type FenceFlags = z.infer<typeof fenceFlagsSchema>;

/** `fails version=3` gives `{ fails: true, version: '3' }`, not yet validated. */
export function splitFenceFlags(meta: string | null | undefined): Record<string, string | true> {
  const flags = meta?.match(/\S+/g) ?? [];
  return Object.fromEntries(
    flags.map((flag) => {
      const at = flag.indexOf('=');
      return at < 0 ? [flag, true] : [flag.slice(0, at), flag.slice(at + 1)];
    }),
  );
}
