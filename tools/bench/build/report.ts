import { say } from '../../../scripts/lib/terminal.ts';
import type { Cost } from './measure.ts';
import type { Built } from './our-build.ts';

const verdicts: string[] = [];

export function verdict(met: boolean, target: string): void {
  verdicts.push(`${met ? 'met   ' : 'MISSED'}  ${target}`);
  if (!met) process.exitCode = 1;
}

export const atMost = (what: string, figure: number, limit: number) =>
  verdict(figure <= limit, `${what}: ${figure.toFixed(2)}, at most ${Number(limit.toFixed(3))}`);

export const showVerdicts = () => say(['', ...verdicts].join('\n'));

export const showCost = (name: string, { seconds, megabytes }: Cost) =>
  say(`${name}: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`);

/** Seconds by step, with a column for each build. Steps overlap: the others run inside or beside Astro’s build. */
export function showSteps(builds: Record<string, Built>): void {
  const rows: Record<string, Record<string, number>> = {};
  for (const [column, { steps, seconds }] of Object.entries(builds)) {
    const inOrder = steps.toSorted((a, b) => a.start - b.start);
    for (const step of [
      { name: 'Starting', seconds: inOrder[0]!.start },
      ...inOrder,
      { name: 'In all', seconds },
    ])
      (rows[step.name] ??= {})[column] = Number(step.seconds.toFixed(1));
  }
  console.table(rows);
}
