// HTML lets a block stand in a link, a mark, a heading or a cell; mdast does not.
import type { Element } from 'hast';
import { defaultHandlers, type State } from 'hast-util-to-mdast';
import type { PhrasingContent, RootContent } from 'mdast';
import { paragraph } from '../../../../src/core/markdown/nodes.ts';

const BLOCKS = new Set(['paragraph', 'heading', 'code', 'list', 'blockquote', 'table', 'thematicBreak']);

/** A block parts the words around it even if it comes to nothing, so it leaves a paragraph for `settle` to drop. */
export const block = (state: State, element: Element) => {
  const blocks = defaultHandlers.div(state, element);
  return blocks.length > 0 ? blocks : [paragraph()];
};

/** Puts a mark such as bold around an element's phrases, also where it was written around whole paragraphs. */
export function marked(
  state: State,
  element: Element,
  mark: (phrases: PhrasingContent[]) => PhrasingContent[],
): RootContent[] {
  const content = state.all(element);
  if (!content.some(({ type }) => BLOCKS.has(type))) return mark(content as PhrasingContent[]);
  return state
    .toFlow(content)
    .map((node) =>
      node.type === 'paragraph' || node.type === 'heading'
        ? { ...node, children: mark(node.children) }
        : node,
    );
}

/** For a heading or a table's cell: each block becomes a line. */
export const asPhrases = (state: State, content: RootContent[]): PhrasingContent[] =>
  state
    .toFlow(content)
    .flatMap(linesOf)
    .flatMap((line, at): PhrasingContent[] => (at > 0 ? [{ type: 'break' }, ...line] : line));

function linesOf(node: RootContent): PhrasingContent[][] {
  if (node.type === 'code')
    return node.value.split('\n').map((value) => (value ? [{ type: 'inlineCode', value }] : []));
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell')
    return node.children.length > 0 ? [node.children] : [];
  return 'children' in node ? node.children.flatMap(linesOf) : [];
}
