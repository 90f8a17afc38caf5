import type { Root } from 'hast';
import { visit } from 'unist-util-visit';
import { headingId } from '../../core/addresses/fragment.ts';

/** Gives `## Wildcard type` the anchor `#wildcard-type`. A repeated heading gets none. */
export function rehypeHeadingIds() {
  return (tree: Root) => {
    // The page's frame has this one.
    const taken = new Set(['content']);
    visit(tree, 'element', (node) => {
      if (!/^h[2-6]$/.test(node.tagName)) return;
      let text = '';
      visit(node, 'text', ({ value }) => void (text += value));
      const id = headingId(text);
      if (!id || taken.has(id)) return;
      taken.add(id);
      node.properties.id = id;
    });
  };
}
