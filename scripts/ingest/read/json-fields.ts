// Exports are filtered and edited in every way, so a field of the wrong type counts as absent.
import { z } from 'zod';

export const optional = <T extends z.ZodType>(schema: T) => schema.optional().catch(undefined);

export const text = optional(z.string());
export const number = optional(z.number());
export const flag = optional(z.boolean());
export const id = z.union([z.int().transform(String), z.string().regex(/^-?\d{1,15}$/)]);

/** The entries that fit `schema`. */
export const listOf = <T extends z.ZodType>(schema: T) =>
  optional(z.array(z.unknown()).transform((all) => all.flatMap((each) => schema.safeParse(each).data ?? [])));

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
