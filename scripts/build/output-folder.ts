import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { UserError, validate } from '../problems.ts';

/** Marks a folder as ours to replace, and tells later commands how the site in it was built. */
export const MARKER = 'scala-answers.json';

const markerSchema = z.object({ version: z.literal(1), base: z.string(), address: z.string().optional() });
export type SiteMarker = z.infer<typeof markerSchema>;

export function writeMarker(siteDir: string, { base, address }: Omit<SiteMarker, 'version'>): void {
  writeFileSync(join(siteDir, MARKER), `${JSON.stringify({ version: 1, base, address })}\n`);
}

export function readMarker(siteDir: string): SiteMarker {
  const file = join(siteDir, MARKER);
  if (!existsSync(file))
    throw new UserError(`${siteDir}: no built site here.`, 'Build one first, or name its folder.');
  return validate(markerSchema, JSON.parse(readFileSync(file, 'utf8')), file, 'Build the site again.');
}

export function assertReplaceable(out: string): void {
  const stats = statSync(out, { throwIfNoEntry: false });
  if (!stats || (stats.isDirectory() && (readdirSync(out).length === 0 || existsSync(join(out, MARKER)))))
    return;
  throw new UserError(
    `${out}: already exists and is not a site built by scala-answers, so it was left alone.`,
    'Give --out a new or empty folder.',
  );
}

/** Swaps the finished site in by renaming, so that `out` never holds half of one. */
export function replaceSite(stagingDir: string, out: string): void {
  const target = resolve(out);
  const beside = (suffix: string) => join(dirname(target), `.${basename(target)}.scala-answers-${suffix}`);
  const [incoming, outgoing] = [beside('new'), beside('old')];
  mkdirSync(dirname(target), { recursive: true });
  for (const leftover of [incoming, outgoing]) rmSync(leftover, { recursive: true, force: true });
  move(stagingDir, incoming);
  if (existsSync(target)) renameSync(target, outgoing);
  renameSync(incoming, target);
  rmSync(outgoing, { recursive: true, force: true });
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true });
    rmSync(from, { recursive: true });
  }
}
