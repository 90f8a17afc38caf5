import { extname } from 'node:path';
import { UserError } from '../../../lib/errors.ts';
import { linksInHtml } from './in-html.ts';
import { linksInLatex } from './in-latex.ts';
import { linksInMarkdown } from './in-markdown.ts';
import { linksInNotebook } from './in-notebook.ts';
import type { WrittenLink } from './in-text.ts';
import { findAcross, type FoundLink, linesOf } from './lines.ts';

type Finder = (text: string, file: string) => FoundLink[];

const byLine = (find: (text: string) => WrittenLink[]) => (text: string) => findAcross(linesOf(text), find);

const FORMATS: [extensions: string[], Finder][] = [
  [['.md', '.markdown', '.qmd', '.rmd'], byLine(linksInMarkdown)],
  [['.html', '.htm', '.xhtml'], byLine(linksInHtml)],
  [['.tex', '.ltx', '.latex'], byLine(linksInLatex)],
  [['.ipynb'], linksInNotebook],
];

const finderOf = (file: string) =>
  FORMATS.find(([extensions]) => extensions.includes(extname(file).toLowerCase()))?.[1];

export const isSupported = (file: string) => finderOf(file) !== undefined;

/** Every link in a file, to whatever site. The file is read only if its kind is known. */
export function findLinks(file: string, read: (file: string) => string): FoundLink[] {
  const find = finderOf(file);
  if (!find) {
    const extensions = FORMATS.flatMap(([extensions]) => extensions).join(', ');
    throw new UserError(`${file}: links cannot be read from this kind of file, only from ${extensions}.`);
  }
  try {
    // An address that is its own label is one link.
    const links = find(read(file), file).map(
      (link) => [`${link.line} ${link.cell} ${link.url}`, link] as const,
    );
    return [...new Map(links).values()];
  } catch (error) {
    if (error instanceof RangeError) throw new UserError(`${file}: too large or too deeply nested to read.`);
    throw error;
  }
}
