import { z } from 'zod';
import { resolveAddress } from './site-address.ts';
import { hostNamed } from '../../ingest/read/addresses.ts';
import { UserError } from '../../lib/errors.ts';

export const CONFIG_VERSION = 1;

const text = (longest: number) =>
  z
    .string('expected text')
    .trim()
    .min(1, { error: 'is empty', abort: true })
    .max(longest, `is longer than ${longest} characters`)
    .regex(/^(?:\P{Cc}|[\n\t])*$/u, 'holds a control character');

/** YAML lets a long value be wrapped. */
const oneLine = (longest: number) => text(longest).transform((value) => value.replace(/\s+/g, ' '));

/** Holds a value to the rule of the flag that it stands for. */
const likeFlag = (flag: 'site' | 'base') =>
  text(2000).superRefine((value, context) => {
    try {
      resolveAddress({ [flag]: value });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      context.addIssue(`${error.message} ${error.hint}`);
    }
  });

/** Lower case only, because some hosts and disks tell the cases apart and others do not. */
const shortName = z
  .string()
  .max(80, { error: 'a short name has at most 80 characters', abort: true })
  .regex(
    /^[a-z\d]+(?:[-_][a-z\d]+)*$/,
    'a short name is lower-case letters and digits, joined by - or _, such as week3-folds',
  );

/** Every scalar arrives as text, or an id such as 12e45678 would become a number. */
export const configSchema = z.strictObject(
  {
    version: z.literal(String(CONFIG_VERSION), `expected ${CONFIG_VERSION}`).optional(),
    title: oneLine(80).optional(),
    address: likeFlag('site').optional(),
    base: likeFlag('base').optional(),
    sources: z
      .preprocess(
        (value) => (typeof value === 'string' ? [value] : value),
        z.array(text(4096), 'expected a path, or a list of paths').min(1, 'the list is empty'),
      )
      .optional(),
    tags: z
      .preprocess(
        (value) => (typeof value === 'string' ? (value.match(/[^,\s]+/g) ?? []) : value),
        z.array(oneLine(100), 'expected a tag, or a list of tags').min(1, 'the list is empty'),
      )
      .optional(),
    minScore: text(20)
      .regex(/^-?\d{1,9}$/, 'expected a whole number')
      .transform(Number)
      .optional(),
    sourceSite: text(2000)
      .refine(hostNamed, 'expected a host, such as stackoverflow.com')
      .transform(hostNamed)
      .optional(),
    licence: oneLine(500).optional(),
    shortNames: z
      .preprocess(
        (value) => value || {},
        z.record(shortName, text(2000), 'expected lines of the form "name: reference"'),
      )
      .default({}),
  },
  'expected lines of the form "key: value"',
);

export const CONFIG_KEYS = Object.keys(configSchema.shape);

export type ConfigFields = Omit<z.infer<typeof configSchema>, 'version'>;
