import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { messageOf } from '../../../lib/errors.ts';
import { webAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import { momentOf } from '../moment.ts';
import type { Fault } from './fault.ts';

const VERSION = '1';
/** The parser is quadratic in the keys of a mapping. */
const LONGEST = 20_000;
const FRONT_MATTER = /^(\s*)---[^\S\n]*\n([^]*?)\n---[^\S\n]*(?=\n|$)/;

/** Parsers roll 30 February over into March. */
export const isDate = (written: string) =>
  !!momentOf(written) && momentOf(written.slice(0, 10)) === written.slice(0, 10);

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
  address: z.string().refine(webAddress, 'expected an address that starts with https://').optional(),
};
const versioned = z.strictObject(fields, `expected the keys ${Object.keys(fields).join(', ')}`);
/** With no version, the front matter may be meant for another tool too. */
const unversioned = z.object(fields, 'expected lines such as "title: …"');

export type FrontMatter = z.infer<typeof versioned>;

/** Both parts keep their line numbers: what precedes each is left as blank lines. */
export function splitFrontMatter(text: string): { yaml: string; body: string } {
  const [head = '', margin = '', yaml] = FRONT_MATTER.exec(text) ?? [];
  const blank = (part: string) => part.replace(/[^\n]+/g, '');
  return { yaml: yaml ? `${blank(margin)}\n${yaml}` : '', body: blank(head) + text.slice(head.length) };
}

export function parseFrontMatter(yaml: string, fault: Fault): FrontMatter {
  if (yaml.trim().length > LONGEST) throw fault(1, `the front matter has over ${LONGEST} characters.`);
  const lineCounter = new LineCounter();
  // Every value is text: a title such as `1.10` or `null` stays as written.
  const document = parseDocument(yaml, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error)
    throw fault(lineAt(error.pos[0]), `not valid YAML: ${error.message}. Try putting the value in quotes.`);
  let value: unknown;
  try {
    value = document.toJS() ?? {};
  } catch (cause) {
    throw fault(1, `not valid YAML: ${messageOf(cause)}`);
  }
  const pairs = isMap(document.contents) ? document.contents.items : [];
  const result = (pairs.length > 0 && document.has('version') ? versioned : unversioned).safeParse(value);
  if (result.success) return result.data;
  const issue = result.error.issues[0]!;
  const name = String((issue.code === 'unrecognized_keys' ? issue.keys[0] : issue.path[0]) ?? 'front matter');
  const key = pairs.find((pair) => isScalar(pair.key) && pair.key.value === name)?.key;
  throw fault(lineAt(key?.range[0]), `${name}: ${issue.message}.`);
}
