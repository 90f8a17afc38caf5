import { z } from 'zod';
import { messageOf, UserError } from '../../../lib/errors.ts';
import { linksInMarkdown } from './in-markdown.ts';
import { linksInText } from './in-text.ts';
import { findAcross, type FoundLink } from './lines.ts';

const piece = z.object({ text: z.string(), line: z.number() });
const notebookSchema = z.object({
  cells: z.array(z.object({ cell_type: piece, source: z.union([piece, z.array(piece)]) })),
});

/** A line break, or a string with the colon that would make it a key. */
const TOKEN = /\n|"[^"\\]*(?:\\.[^"\\]*)*"(?=(\s*:)?)/g;

/** Parses JSON with each string value turned into `{ text, line }`. No string of JSON spans two lines. */
function parseWithLines(json: string): unknown {
  let line = 1;
  return JSON.parse(
    json.replace(TOKEN, (token, colon) => {
      if (token === '\n') line++;
      return token === '\n' || colon ? token : `{"text":${token},"line":${line}}`;
    }),
  );
}

/** Outputs are passed over: the next run writes them anew. */
export function linksInNotebook(json: string, file: string): FoundLink[] {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new UserError(`${file}: not a notebook, because it is not valid JSON: ${messageOf(error)}`);
  }
  const { data } = notebookSchema.safeParse(parseWithLines(json));
  if (!data)
    throw new UserError(`${file}: not a notebook of format 4: it has no list of cells with sources.`);
  return data.cells.flatMap(({ cell_type: type, source }, index) =>
    findAcross([source].flat(), type.text === 'markdown' ? linksInMarkdown : linksInText).map((link) => ({
      ...link,
      cell: index + 1,
    })),
  );
}
