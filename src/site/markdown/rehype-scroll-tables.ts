import type { Root } from 'hast';
import { h } from 'hastscript';
import { SKIP, visit } from 'unist-util-visit';

/** An author's table may have any number of columns. It scrolls in a box of its own, which a keyboard can reach. */
export function rehypeScrollTables() {
  return (tree: Root) =>
    visit(tree, { tagName: 'table' }, (table, index, parent) => {
      parent!.children[index!] = h('.wide', { tabIndex: 0, role: 'group', ariaLabel: 'Table' }, table);
      return SKIP;
    });
}
