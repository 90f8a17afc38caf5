import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from './errors.ts';

/** Marks a folder as ours to replace, and tells later commands how the site in it was built. */
export const MARKER = 'scala-answers.json';

const markerSchema = z.object({
  version: z.literal(1),
  base: z.string(),
  address: z.string().optional(),
  /** The files and folders that the build put at the top of the site. */
  entries: z.array(z.string()).optional(),
});
export type SiteMarker = z.infer<typeof markerSchema>;

/** Written last, when everything else is in `siteDir`. */
export function writeMarker(siteDir: string, { base, address }: Pick<SiteMarker, 'base' | 'address'>): void {
  const entries = readdirSync(siteDir)
    .filter((name) => name !== MARKER)
    .sort();
  writeFileSync(join(siteDir, MARKER), `${JSON.stringify({ version: 1, base, address, entries })}\n`);
}

export function markerIn(siteDir: string): SiteMarker | undefined {
  try {
    return markerSchema.parse(JSON.parse(readFileSync(join(siteDir, MARKER), 'utf8')));
  } catch {
    return undefined;
  }
}

export function readMarker(siteDir: string): SiteMarker {
  const marker = markerIn(siteDir);
  if (marker) return marker;
  const file = join(siteDir, MARKER);
  if (existsSync(file))
    throw new UserError(
      `${file}: is damaged, or from a newer release.`,
      'Build the site again, in a new folder.',
    );
  throw new UserError(`${siteDir}: no built site here.`, 'Build one first, or name its folder.');
}

/** What its owner has put at the top of a built site, such as `.git` or `CNAME`. */
export function addedTo(siteDir: string): string[] {
  const made = markerIn(siteDir)?.entries;
  return made ? readdirSync(siteDir).filter((name) => name !== MARKER && !made.includes(name)) : [];
}
