import { writeFileSync } from 'node:fs';
import { messageOf } from '../errors.ts';
import { complain } from '../terminal.ts';

/** Times are in seconds. Processor time and memory are the whole process's, its threads included. */
export interface Timing {
  name: string;
  /** Since the process started. */
  start: number;
  seconds: number;
  cpuSeconds: number;
  /** The highest resident size so far, when the step ended. */
  peakMegabytes: number;
}

export interface Timings {
  version: 1;
  total: Timing;
  /** In the order in which they ended. */
  steps: Timing[];
}

const steps: Timing[] = [];

function reading() {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  return { clock: performance.now() / 1e3, cpu: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024 };
}

function since(name: string, start: { clock: number; cpu: number }): Timing {
  const { clock, cpu, peak } = reading();
  const rounded = (seconds: number) => Number(seconds.toFixed(3));
  return {
    name,
    start: rounded(start.clock),
    seconds: rounded(clock - start.clock),
    cpuSeconds: rounded(cpu - start.cpu),
    peakMegabytes: Math.round(peak),
  };
}

/** Starts timing a step, and returns what ends it. */
export function startTiming(name: string): () => void {
  const start = reading();
  return () => void steps.push(since(name, start));
}

export function writeTimings(file: string): void {
  const timings: Timings = { version: 1, total: since('Total', { clock: 0, cpu: 0 }), steps };
  try {
    writeFileSync(file, `${JSON.stringify(timings, null, 2)}\n`);
  } catch (error) {
    complain(`${file}: cannot be written: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}

let isDueOnExit = false;

/** The development server asks again with each update. */
export function writeTimingsOnExit(file: string): void {
  if (!isDueOnExit) process.once('exit', () => writeTimings(file));
  isDueOnExit = true;
}
