import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError, validate } from '../problems.ts';

const labelsSchema = z.object({
  file: z.string(),
  shape: z.enum(['titled', 'untitled', 'forum', 'article']),
  threads: z.array(z.object({ first: z.number(), last: z.number(), posts: z.array(z.number()) })),
  code: z.array(z.tuple([z.number(), z.number()])),
  chrome: z.array(z.number()),
});

export interface DataSet {
  name: string;
  labels: string;
  texts: string;
  /** How much one of its pages counts in a fit. */
  weight: number;
}

export interface LabelledLine {
  number: number;
  text: string;
  code: boolean;
  startsPost: boolean;
}

export interface LabelledPage {
  set: DataSet;
  file: string;
  shape: string;
  text: string;
  /** The content lines of each thread. */
  threads: LabelledLine[][];
}

export const DATA_FOLDER = '../shared';

export function dataSetsIn(folder = DATA_FOLDER): DataSet[] {
  const sets = [
    // The corpus is the smaller set by far, and the only one in Scala.
    { name: 'corpus', labels: join(folder, 'labels'), texts: join(folder, 'corpus'), weight: 2 },
    {
      name: 'flattened',
      labels: join(folder, 'flattened/labels'),
      texts: join(folder, 'flattened/text'),
      weight: 1,
    },
  ];
  for (const path of sets.flatMap(({ labels, texts }) => [labels, texts])) requirePath(path);
  return sets;
}

export function requirePath(path: string): string {
  if (existsSync(path)) return path;
  throw new UserError(
    `${path}: not found`,
    'Name the folder of labelled data, which holds corpus/, labels/, flattened/ and tools/. See docs/restoration-scores.md.',
  );
}

export function labelledPages(set: DataSet): LabelledPage[] {
  const names = readdirSync(set.labels).filter((name) => name.endsWith('.json'));
  return names.sort().map((name) => {
    const path = join(set.labels, name);
    const { file, shape, threads, code, chrome } = validate(
      labelsSchema,
      JSON.parse(readFileSync(path, 'utf8')),
      path,
    );
    const text = readFileSync(requirePath(join(set.texts, file)), 'utf8').normalize('NFC');
    const lines = text.split('\n').map((text, at) => ({ text, number: at + 1 }));
    return {
      set,
      file,
      shape,
      text,
      threads: threads.map(({ first, last, posts }) =>
        lines
          .slice(first - 1, last)
          .filter(({ text, number }) => text.trim() && !chrome.includes(number))
          .map(({ text, number }) => ({
            number,
            text,
            code: code.some(([from, to]) => from <= number && number <= to),
            startsPost: posts.includes(number),
          })),
      ),
    };
  });
}
