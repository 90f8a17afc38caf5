import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { faultAt, messageOf, validate } from '../errors.ts';

const FRONT_MATTER = /^(\s*)---[^\S\n]*\n([^]*?)\n---[^\S\n]*(?:\n|$)/;
/** The parser is quadratic in the keys of a mapping. */
const LONGEST = 20_000;

const blank = (part: string) => part.replace(/[^\n]+/g, '');

/** `yaml` and `bodyInPlace` keep their line numbers: what precedes each is left as blank lines. */
export function splitFrontMatter(text: string) {
  const [head = '', margin = '', yaml] = FRONT_MATTER.exec(text) ?? [];
  const body = text.slice(head.length);
  return { yaml: yaml ? `${blank(margin)}\n${yaml}` : '', body, bodyInPlace: blank(head) + body };
}

/** With the `failsafe` schema every value is text: a title such as `1.10` or `null` stays as written. */
export function parseYaml(yaml: string, file: string, schema: 'core' | 'failsafe' = 'core') {
  if (yaml.trim().length > LONGEST)
    throw faultAt(file, 1, `the front matter has over ${LONGEST} characters.`);
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { schema, lineCounter, prettyErrors: false });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error)
    throw faultAt(
      file,
      lineAt(error.pos[0]),
      `not valid YAML: ${error.message}. Try putting the value in quotes.`,
    );
  const pairs = isMap(document.contents) ? document.contents.items : [];
  const lineOf = (name: string) =>
    lineAt(pairs.find(({ key }) => isScalar(key) && key.value === name)?.key.range[0]);
  try {
    return { value: (document.toJS() ?? {}) as unknown, lineOf };
  } catch (cause) {
    throw faultAt(file, 1, `not valid YAML: ${messageOf(cause)}`);
  }
}

/** Splits a Markdown file into its validated front matter and its body. */
export function parseFrontMatter<T>(text: string, schema: z.ZodType<T>, file: string) {
  const { yaml, ...bodies } = splitFrontMatter(text);
  return { data: validate(schema, parseYaml(yaml, file).value, file), ...bodies };
}
