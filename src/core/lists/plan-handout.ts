import { routes } from '../routes.ts';
import { listTree } from './list-tree.ts';
import { heightOf, linesOf, textWidth } from './measure-handout.ts';
import type { ReadingList } from './model.ts';
import { typable } from '../addresses/page-address.ts';

/** In points: what is inside 14 mm margins on both A4, the narrower, and Letter, the shorter. */
const PAPER = { width: 515, height: 712 };
/** The head has the same type at every size. The QR code sets its least height. */
const HEAD = { width: 400, least: 96, gap: 14 };
const COLUMN_GAP = 14;
/** Columns break between items only, and the first may end early. */
const COLUMN_WASTE = 45;

/** From the most readable to the most compact. `size` is in points. */
const TIGHTEST = { size: 8.5, withNotes: false, columns: 2 };
const LAYOUTS = [
  ...[11, 10.5, 10, 9.5, 9, 8.5].map((size) => ({ size, withNotes: true, columns: 1 })),
  ...[11, 10, 9].map((size) => ({ size, withNotes: false, columns: 1 })),
  TIGHTEST,
];

export interface Site {
  title: string;
  address?: string;
  licence?: string;
}

/** Chooses the most readable layout that fits one page. */
export function planHandout(list: ReadingList, site: Site) {
  const room = PAPER.height - headHeight(list, site) - licenceHeight(site);
  const plan = (layout: typeof TIGHTEST) => {
    const { size, withNotes, columns } = layout;
    const body = listTree(list, { withNotes, spell: (address) => typable(address, site.address) });
    const width = (PAPER.width - COLUMN_GAP * (columns - 1)) / columns;
    const height = size * heightOf({ type: 'root', children: body }, width / size);
    return { ...layout, body, fits: height <= room * columns - COLUMN_WASTE * (columns - 1) };
  };
  return LAYOUTS.map(plan).find(({ fits }) => fits) ?? plan(TIGHTEST);
}

function headHeight({ slug, title, summary = '' }: ReadingList, site: Site): number {
  const height = (text: string, size: number) => 1.3 * size * linesOf(textWidth(text), HEAD.width / size);
  const online = `The list and its notes are at ${typable(routes.list(slug), site.address)}`;
  const text =
    height(site.title.toUpperCase(), 9) + height(title, 20) + height(summary, 10) + height(online, 11);
  // Without an address, there is a line on which to write it.
  return HEAD.gap + Math.max(HEAD.least, text + 12 + (site.address ? 0 : 24));
}

const licenceHeight = ({ licence }: Site) =>
  licence ? 6 + 1.3 * 7.5 * linesOf(textWidth(licence), PAPER.width / 7.5) : 0;
