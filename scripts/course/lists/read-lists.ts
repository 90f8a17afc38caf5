import { itemAnchor, itemsOf } from '../../../src/core/lists/model.ts';
import { routes } from '../../../src/core/routes.ts';
import { readText } from '../../lib/files/read-text.ts';
import { UserError } from '../../lib/errors.ts';
import { headingsIn, type Page, plainPage } from '../references/outline.ts';
import type { ListFile } from './find-lists.ts';
import { type Draft, parseList } from './parse-list.ts';

export type FiledDraft = ListFile & Draft;

/** A file that cannot be read as a list is reported, and the others are still read. */
export function readLists(files: ListFile[], report: (fault: string) => void): FiledDraft[] {
  const drafts = new Map<string, FiledDraft>();
  for (const { file, slug, shipped } of files) {
    try {
      const rival = drafts.get(slug)?.file;
      if (!slug) throw new UserError(`${file}: its name makes no address. Use some of a to z and 0 to 9.`);
      if (rival) throw new UserError(`${file}: has the same address, ${routes.list(slug)}, as ${rival}.`);
      drafts.set(slug, { file, slug, shipped, ...parseList(readText(file), file) });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      report(error.message);
    }
  }
  return [...drafts.values()];
}

/** A list's headings and items can be named only if it `isWhole`: otherwise, they may yet be left out. */
export function pagesOfList(draft: FiledDraft, isWhole: boolean): Page[] {
  const { slug, title, sections } = draft;
  const parts = () => [
    ...headingsIn(sections.flatMap(({ notes }) => notes)),
    ...itemsOf(draft).map((_, index) => ({ anchor: itemAnchor(index + 1), name: `Item ${index + 1}` })),
  ];
  return [
    { path: routes.list(slug), kind: 'Reading list', title, parts: isWhole ? parts : () => [] },
    plainPage(routes.handout(slug), `Handout: ${title}`),
  ];
}
