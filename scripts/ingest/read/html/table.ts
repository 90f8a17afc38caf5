import type { Element, ElementContent } from 'hast';
import { defaultHandlers, type Handle } from 'hast-util-to-mdast';
import { attribute, element, isElement } from './parse-html.ts';
import { asPhrases, block } from './phrases.ts';

/** Every row is padded to the widest, so a wider table is kept as paragraphs. */
const MOST_COLUMNS = 50;
const ALIGNMENT = /^(?:.*text-align: ?)?(left|center|right)/;

const isRow = (node: ElementContent): node is Element => isElement(node) && node.tagName === 'tr';
const isCell = (node: ElementContent): node is Element => isElement(node) && node.tagName === 'td';
const spanOf = (cell: Element, name: string) =>
  Math.max(1, Number.parseInt(attribute(cell, name) ?? '') || 1);

/** A table is rebuilt of `<thead>` and `<th>`, which `normalise` leaves nowhere else. Stray rows and cells are paragraphs. */
export const tableHandlers: Record<string, Handle> = {
  table(state, node) {
    const rows = node.children
      .filter(isRow)
      .map(({ children }) => children.filter(isCell))
      .filter(({ length }) => length > 0);
    if (state.inTable || rows.length === 0 || isTooWide(rows)) return block(state, node);
    // A caption, or text that strayed between cells.
    const others = node.children.flatMap((part) =>
      isRow(part) ? part.children.filter((each) => !isCell(each)) : part,
    );
    const lines = rows.map((cells) => element('tr', cells.map(toCell)));
    const table = defaultHandlers.table(state, element('table', [element('thead', lines)]));
    return [...block(state, element('div', others)), table];
  },
  thead: (state, { children }) => children.filter(isRow).map((row) => defaultHandlers.tr(state, row)),
  th(state, node) {
    const cell = defaultHandlers.th(state, node);
    return { ...cell, children: asPhrases(state, cell.children) };
  },
  tr: block,
  td: block,
};

const toCell = (cell: Element) =>
  element('th', cell.children, {
    colSpan: spanOf(cell, 'colspan'),
    rowSpan: spanOf(cell, 'rowspan'),
    align: ALIGNMENT.exec(attribute(cell, 'align') ?? attribute(cell, 'style') ?? '')?.[1],
  });

function isTooWide(rows: Element[][]): boolean {
  const widths = rows.map(() => 0);
  for (const [first, cells] of rows.entries())
    for (const cell of cells) {
      const end = Math.min(rows.length, first + spanOf(cell, 'rowspan'));
      for (let row = first; row < end; row++)
        if ((widths[row]! += spanOf(cell, 'colspan')) > MOST_COLUMNS) return true;
    }
  return false;
}
