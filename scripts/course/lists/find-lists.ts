import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isLitter } from '../../lib/files/litter.ts';
import { inPackage } from '../../lib/paths.ts';
import type { Warn } from '../../lib/errors.ts';

export const OWN_LISTS = 'lists';

export interface ListFile {
  file: string;
  /** Empty if the file's name has nothing to make an address of. */
  slug: string;
  shipped: boolean;
}

export const MARKDOWN = /\.(?:md|markdown)$/i;
/** What editors and systems leave behind, and the folder's own description. */
const isPassedOver = (name: string) => isLitter(name) || /^[#~]|^readme\.md$/i.test(name);

export const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();

export function namesIn(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  return names.filter((name) => !isPassedOver(name)).sort();
}

/** The folder's own lists, then the shipped ones that none of them replaces. */
export function findLists(warn: Warn, folder = OWN_LISTS): ListFile[] {
  const own = listsIn(folder, false, warn);
  const shipped = listsIn(inPackage('src/content/lists'), true, warn);
  return [...own, ...shipped.filter(({ slug }) => !own.some((list) => list.slug === slug))];
}

function listsIn(folder: string, shipped: boolean, warn: Warn): ListFile[] {
  return namesIn(folder).flatMap((name) => {
    const file = join(folder, name);
    if (MARKDOWN.test(name)) return [{ file, slug: slugOf(name.replace(MARKDOWN, '')), shipped }];
    warn(`${file}: skipped. A reading list is a .md file directly in ${folder}/.`);
    return [];
  });
}

/** `Week 3 Récursion` is `week-3-recursion`. */
export function slugOf(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[a-z\d_]+/g)?.join('-') ?? '';
}
