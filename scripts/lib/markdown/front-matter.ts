import { parse } from 'yaml';
import type { z } from 'zod';
import { messageOf, UserError, validate } from '../errors.ts';

const FRONT_MATTER = /^\n*---[ \t]*\n([\s\S]*?)\n---[ \t]*(?:\n|$)/;

export function parseYaml<T>(text: string, schema: z.ZodType<T>, file: string): T {
  let value: unknown;
  try {
    value = parse(text);
  } catch (error) {
    throw new UserError(`${file}: not valid YAML: ${messageOf(error)}`);
  }
  return validate(schema, value ?? {}, file);
}

/** Splits a Markdown file into its validated front matter and its body. */
export function parseFrontMatter<T>(text: string, schema: z.ZodType<T>, file: string) {
  const [head = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  return { data: parseYaml(yaml, schema, file), body: text.slice(head.length) };
}
