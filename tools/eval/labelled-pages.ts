import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../scripts/lib/errors.ts';
import { isLabelledCode, labelsSchema, readLabels } from './labels.ts';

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
    'Name the folder of labelled data, which holds corpus/, labels/, flattened/ and tools/. See docs/evaluation.md.',
  );
}

export function labelledPages(set: DataSet): LabelledPage[] {
  return readLabels(set.labels, labelsSchema).map(({ file, shape, threads, code, chrome }) => {
    const text = readFileSync(requirePath(join(set.texts, file)), 'utf8').normalize('NFC');
    const lines = text.split('\n').map((text, at) => ({ text, number: at + 1 }));
    return {
      set,
      file,
      shape,
      threads: threads.map(({ first, last, posts }) =>
        lines
          .slice(first - 1, last)
          .filter(({ text, number }) => text.trim() && !chrome.includes(number))
          .map(({ text, number }) => ({
            number,
            text,
            code: isLabelledCode(code, number),
            startsPost: posts.includes(number),
          })),
      ),
    };
  });
}
