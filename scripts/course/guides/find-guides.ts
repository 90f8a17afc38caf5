import { join } from 'node:path';
import { GUIDE_KINDS, type GuideKind } from '../../../src/core/guides/guide-schemas.ts';
import { isFolder, MARKDOWN, namesIn, slugOf } from '../lists/find-lists.ts';
import type { Warn } from '../../lib/errors.ts';

export const OWN_GUIDES = 'guides';

export interface GuideFile {
  kind: GuideKind;
  file: string;
  /** Empty if the file's name has nothing to make an address of. */
  slug: string;
}

export function findGuides(folder: string, warn: Warn): GuideFile[] {
  const places = GUIDE_KINDS.map((kind) => `${join(folder, kind)}/`).join(', ');
  const skip = (path: string) => {
    warn(`${path}: skipped. A guide is a .md file directly in one of ${places}.`);
    return [];
  };
  return namesIn(folder).flatMap((entry) => {
    const kind = GUIDE_KINDS.find((known) => known === entry.toLowerCase());
    if (!kind || !isFolder(join(folder, entry))) return skip(join(folder, entry));
    return namesIn(join(folder, entry)).flatMap((name) => {
      const file = join(folder, entry, name);
      return MARKDOWN.test(name) ? [{ kind, file, slug: slugOf(name.replace(MARKDOWN, '')) }] : skip(file);
    });
  });
}
