import type { Handle } from 'hast-util-to-mdast';
import type { PhrasingContent } from 'mdast';
import { link, text } from '../../../../src/core/markdown/nodes.ts';
import { imageLabel, safeAddress } from '../addresses.ts';
import { attribute } from './parse-html.ts';
import { marked } from './phrases.ts';

const PICTURE = /\.(?:png|jpe?g|gif|webp|svg)$/i;

export const linkHandlers = (base: string | undefined): Record<string, Handle> => ({
  // A link in its place, so that the page calls no other host.
  img(_, image) {
    const [url, label] = [safeAddress(attribute(image, 'src'), base), imageLabel(attribute(image, 'alt'))];
    return url ? link(url, label) : text(`[${label}]`);
  },

  a(state, anchor) {
    const url = safeAddress(attribute(anchor, 'href'), base);
    if (!url) return state.all(anchor);
    return marked(state, anchor, (phrases) => [
      { type: 'link', url, children: phrases.flatMap(unlinked) },
      // Links cannot nest. An image that leads to a page keeps both addresses; one that leads to itself, one.
      ...phrases.flatMap((node) =>
        node.type === 'link' && node.url !== url && !PICTURE.test(url)
          ? [text(' ('), link(node.url, 'image'), text(')')]
          : [],
      ),
    ]);
  },
});

function unlinked(node: PhrasingContent): PhrasingContent[] {
  if (node.type === 'link') return node.children;
  return ['children' in node ? { ...node, children: node.children.flatMap(unlinked) } : node];
}
