import { basename } from 'node:path';
import { decodeXML } from 'entities/decode';
import { Parser } from 'htmlparser2';
import { progress } from '../../../../lib/progress/index.ts';
import { oneLine } from '../../../../lib/terminal.ts';
import { compact } from '../../../shared/performance.ts';
import type { Shortfalls } from '../../shortfalls.ts';
import { streamText } from '../../stream-text.ts';
import type { Row } from '../from-row.ts';

/** A post has at most 65,536 characters before they are escaped. */
export const LONGEST_ROW = 4_000_000;

/** A table is two deep. The parser is quadratic in the elements left open, so past this it forgets them. */
const MOST_OPEN = 100;

/** Attributes as written: entities are still encoded, and each value keeps a chunk of the file alive. */
export type RawRow = Record<string, string | undefined>;

/** Decodes on demand, into copies that are safe to keep. */
export const decoded =
  (raw: RawRow): Row =>
  (column) =>
    raw[column] ? compact(decodeXML(raw[column])) : undefined;

/**
 * Streams the `<row>` elements of one table. The parser knows no DTD, so it can expand or fetch nothing.
 * It is lenient, so it is fed one tag at a time: XML has no `<` inside a tag, and one still open at the next is damaged.
 */
export async function scanRows(path: string, shortfalls: Shortfalls, onRow: (row: RawRow) => void) {
  let line = 1;
  let sinceRow = 0;
  let open = 0;
  let root: string | undefined;
  let [inTag, isClosed] = [false, false];
  const damaged = (at: number) => shortfalls.add('damaged rows left out', `line ${at}`);
  const parser = new Parser(
    {
      onopentagname: () => (inTag = true),
      onclosetag: () => open--,
      onopentag(name, attributes) {
        open++;
        [inTag, isClosed, sinceRow] = [false, false, 0];
        if (name !== 'row') root ??= name;
        else if (/^-?\d+$/.test(attributes.Id ?? '') && !hasStrayQuote(attributes)) onRow(attributes);
        else damaged(line);
      },
    },
    { xmlMode: true, decodeEntities: false },
  );

  function feed(piece: string): void {
    parser.write(piece);
    if (piece.startsWith(`</${root}>`)) isClosed = true;
    if (inTag) damaged(line);
    if (inTag || open > MOST_OPEN) {
      parser.reset();
      [inTag, open] = [false, 0];
    }
    for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) line++;
  }

  let rest = '';
  for await (const chunk of streamText(path)) {
    progress(line, undefined, `lines of ${oneLine(basename(path))}`);
    sinceRow += chunk.length;
    let from = 0;
    for (let next = chunk.indexOf('<'); next >= 0; next = chunk.indexOf('<', next + 1)) {
      feed(rest + chunk.slice(from, next));
      [rest, from] = ['', next];
    }
    rest += chunk.slice(from);
    if (sinceRow > LONGEST_ROW)
      return shortfalls.add(`reading stopped at a row of over ${LONGEST_ROW} characters`, `line ${line}`);
  }
  feed(rest);
  const isEmptyTable = root !== undefined && rest.startsWith(`<${root}`) && /\/>\s*$/.test(rest);
  if (!isClosed && !isEmptyTable)
    shortfalls.add('the file is cut short, and only its whole rows were read', `it ends at line ${line}`);
}

/** An unescaped quote ends a value early, and the words after it pass for attributes. */
function hasStrayQuote(attributes: RawRow): boolean {
  for (const name in attributes) if (attributes[name] === '' && name.includes('"')) return true;
  return false;
}
