import type { Layout } from '../../scripts/ingest/shared/layout.ts';
import { bucket } from '../../scripts/ingest/restore/structure/crf/chain.ts';
import type { LabelledPage } from './labelled-pages.ts';

const RANGES = [0, 0.5, 0.7, 0.9, 0.99];

/** For each range of confidence: how many inferred decisions lie in it, what they claim, and how many are right. */
export function calibration(pages: LabelledPage[], layouts: Layout[]) {
  const decisions = pages.flatMap(({ file, threads }) => {
    const { lines = [] } = layouts.find((layout) => layout.file === file) ?? {};
    return threads.flatMap((thread) =>
      thread.flatMap(({ number, code, startsPost }, at) => {
        const { role, starts } = lines[number - 1]!;
        const start = at === 0 ? 'thread' : startsPost ? 'post' : 'nothing';
        return [
          { ...role, about: 'code or prose', right: code === (role.value === 'code') },
          { ...starts, about: 'boundary', right: start === starts.value },
        ];
      }),
    );
  });
  const groups = Map.groupBy(
    decisions.filter(({ from }) => from === 'inferred'),
    ({ about, confidence }) => `${about}, from ${bucket(confidence, RANGES).toFixed(2)}`,
  );
  const mean = (numbers: number[]) =>
    Number((numbers.reduce((sum, n) => sum + n, 0) / numbers.length).toFixed(3));
  const rows = [...groups]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, alike]) => {
      const claimed = mean(alike.map(({ confidence }) => confidence));
      const right = mean(alike.map(({ right }) => Number(right)));
      return [name, { decisions: alike.length, claimed, right }] as const;
    });
  return Object.fromEntries(rows);
}
