import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { validate } from '../../scripts/lib/errors.ts';

export const labelledThread = z.object({ first: z.number(), last: z.number(), posts: z.array(z.number()) });

export const labelsSchema = z.object({
  file: z.string(),
  shape: z.enum(['titled', 'untitled', 'forum', 'article']),
  threads: z.array(labelledThread),
  code: z.array(z.tuple([z.number(), z.number()])),
  chrome: z.array(z.number()),
});

export function readLabels<Labels>(folder: string, schema: z.ZodType<Labels>): Labels[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return names.sort().map((name) => {
    const path = join(folder, name);
    return validate(schema, JSON.parse(readFileSync(path, 'utf8')), path);
  });
}

export const isLabelledCode = (ranges: [number, number][], line: number) =>
  ranges.some(([from, to]) => from <= line && line <= to);
