// The time of a command, and the peak memory of all its processes together. Memory is read from Linux's /proc.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';

export interface Cost {
  seconds: number;
  megabytes: number;
}

const SAMPLE_MS = 50;

export async function measureNpm(cwd: string, ...args: string[]): Promise<Cost> {
  const start = performance.now();
  const running = promisify(execFile)('npm', args, {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
    maxBuffer: Infinity,
  });
  let peak = 0;
  const sampling = setInterval(() => (peak = Math.max(peak, residentBytes(running.child.pid!))), SAMPLE_MS);
  await running.finally(() => clearInterval(sampling));
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1e6 || NaN };
}

function residentBytes(pid: number | string): number {
  const own = Number(/^VmRSS:\s*(\d+)/m.exec(read(`/proc/${pid}/status`))?.[1] ?? 0) * 1024;
  const children = tasksOf(pid).flatMap(
    (task) => read(`/proc/${pid}/task/${task}/children`).match(/\d+/g) ?? [],
  );
  return children.reduce((sum, child) => sum + residentBytes(child), own);
}

const read = (path: string) => unlessEnded(() => readFileSync(path, 'utf8')) ?? '';
const tasksOf = (pid: number | string) => unlessEnded(() => readdirSync(`/proc/${pid}/task`)) ?? [];

function unlessEnded<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
