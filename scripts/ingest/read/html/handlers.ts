// Where we differ from the converter's own handlers.
import { defaultHandlers, type Handle } from 'hast-util-to-mdast';
import type { Emphasis, RootContent, PhrasingContent } from 'mdast';
import { text, link } from '../../../../src/core/markdown/nodes.ts';
import { codeBlock, inlineCode } from './code.ts';
import { textOf, attribute } from './parse-html.ts';
import { asPhrases, block, marked } from './phrases.ts';
import { tableHandlers } from './table.ts';
import { imageLabel, safeAddress } from '../addresses.ts';

const heading: Handle = (state, element) => {
  const node = defaultHandlers.h1(state, element);
  return { ...node, children: asPhrases(state, node.children) };
};

const mark =
  (type: 'strong' | 'emphasis' | 'delete'): Handle =>
  (state, element) =>
    marked(state, element, (children) => [{ type, children }]);

const PLAIN_FIGURES = '0123456789+-()';

/** Figures have raised and lowered forms, with which 2³¹ does not read 231 in an excerpt. */
const shifted =
  (figures: string): Handle =>
  (state, element) => {
    const { tagName, children } = element;
    const forms = Array.from(textOf(element), (character) => figures[PLAIN_FIGURES.indexOf(character)]);
    if (children.every(({ type }) => type === 'text') && forms.every(Boolean)) return text(forms.join(''));
    // An emphasis only once settled: the converter would run `<em>x</em><sup>n</sup>` together.
    return marked(state, element, (children) => [
      { type: tagName, data: { hName: tagName }, children } as Emphasis,
    ]);
  };

const PICTURE = /\.(?:png|jpe?g|gif|webp|svg)$/i;

const linkHandlers = (base: string | undefined): Record<string, Handle> => ({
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

export const handlersFor = (base: string | undefined): Record<string, Handle> => ({
  ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, heading])),
  ...linkHandlers(base),
  ...tableHandlers,
  div: block,
  li(state, element, parent) {
    const isInList = parent?.type === 'element' && /^[ou]l$/.test(parent.tagName);
    return isInList ? defaultHandlers.li(state, element) : block(state, element);
  },
  pre: codeBlock,
  code: inlineCode,
  strong: mark('strong'),
  em: mark('emphasis'),
  del: mark('delete'),
  sup: shifted('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾'),
  sub: shifted('₀₁₂₃₄₅₆₇₈₉₊₋₍₎'),
});

/** Drops what came out empty, and spaces a list out only if an item has several blocks. */
export function settle(nodes: RootContent[]): RootContent[] {
  return nodes.filter((node) => {
    if (!('children' in node)) return true;
    const children = ((node.children as RootContent[]) = settle(node.children));
    if (node.data?.hName) node.type = 'emphasis';
    if (node.type === 'listItem') node.spread = children.filter(({ type }) => type !== 'list').length > 1;
    if (node.type === 'list') node.spread = node.children.some(({ spread }) => spread);
    return children.length > 0 || node.type === 'tableCell';
  });
}
