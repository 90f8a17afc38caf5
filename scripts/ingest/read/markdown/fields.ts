import { z } from 'zod';
import { faultAt } from '../../../lib/errors.ts';
import { normalWebAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import { parseYaml } from '../../../lib/markdown/front-matter.ts';
import { isoDateOf } from '../iso-date.ts';

const VERSION = '1';

/** Parsers roll 30 February over into March. */
export const isDate = (written: string) =>
  !!isoDateOf(written) && isoDateOf(written.slice(0, 10)) === written.slice(0, 10);

const line = z.string('expected one line of text').transform(cleanLine).optional();
const fields = {
  version: z.literal(VERSION, `this release reads version ${VERSION} only`).optional(),
  title: line,
  tags: z
    .union(
      [z.array(z.string()), z.string().transform((tags) => tags.split(','))],
      'expected a list, such as [scala, folds]',
    )
    .transform((tags) => tags.flatMap((tag) => cleanLine(tag) ?? []))
    .default([]),
  author: line,
  date: z.string().refine(isDate, 'expected a date such as 2026-03-31').optional(),
  licence: line,
  license: line,
  address: z.string().refine(normalWebAddress, 'expected an address that starts with https://').optional(),
};
const versioned = z.strictObject(fields, `expected the keys ${Object.keys(fields).join(', ')}`);
/** With no version, the front matter may be meant for another tool too. */
const unversioned = z.object(fields, 'expected lines such as "title: …"');

export function readFields(yaml: string, path: string) {
  const { value, lineOf } = parseYaml(yaml, path, 'failsafe');
  const result = (Object.hasOwn(Object(value), 'version') ? versioned : unversioned).safeParse(value);
  if (result.success) return result.data;
  const issue = result.error.issues[0]!;
  const name = String((issue.code === 'unrecognized_keys' ? issue.keys[0] : issue.path[0]) ?? 'front matter');
  throw faultAt(path, lineOf(name), `${name}: ${issue.message}.`);
}
