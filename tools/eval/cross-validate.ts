import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Layout } from '../../scripts/ingest/shared/layout.ts';
import { readText } from '../../scripts/lib/files/read-text.ts';
import { inferWith, modelsOf } from '../../scripts/ingest/restore/structure/infer-with.ts';
import { structureFitter } from './fit/structure-fitter.ts';
import type { DataSet, LabelledPage } from './labelled-pages.ts';

export const FOLDS = 5;

const unspaced = (texts: string[]) => texts.join('').replace(/\s+/g, '');

/** Lays out every file of each set with models that saw neither it nor any page that repeats one of its threads. */
export function crossValidate(sets: DataSet[], pages: LabelledPage[]): Map<DataSet, Layout[]> {
  const fit = structureFitter(pages);
  const files = sets.flatMap((set) =>
    readdirSync(set.texts)
      .sort()
      .map((file, at) => ({ set, file, fold: at % FOLDS })),
  );
  const layouts = new Map(sets.map((set): [DataSet, Layout[]] => [set, []]));
  for (const heldOut of Map.groupBy(files, ({ fold }) => fold).values()) {
    const texts = heldOut.map(({ set, file }) => readText(join(set.texts, file)));
    const unseen = unspaced(texts);
    const seen = pages.filter(
      ({ threads }) => !threads.some((lines) => unseen.includes(unspaced(lines.map(({ text }) => text)))),
    );
    const models = modelsOf(fit(seen));
    for (const [at, { set, file }] of heldOut.entries())
      layouts.get(set)?.push(inferWith(models, file, texts[at]!));
  }
  return layouts;
}
