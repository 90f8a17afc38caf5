// Posts are any soup of tags. This leaves the converter a small, well-formed subset of HTML.
import type { Element, ElementContent } from 'hast';
import { text } from '../../../../src/core/markdown/nodes.ts';
import { wordSet } from '../../../../src/core/wording.ts';
import { safeAddress } from '../addresses.ts';
import { normaliseCode } from './code.ts';
import { attribute, element, isElement } from './parse-html.ts';

/** The allow-list: each element that is kept, then those that are read as it. Any other leaves only its content. */
const KEPT = `
  div p section article aside header footer main nav figure figcaption details center address dl dd caption
  dt summary
  code kbd samp tt
  strong b
  em i cite var
  del s strike
  td th
  embed iframe video audio source object`;
const OTHERS = wordSet('h1 h2 h3 h4 h5 h6 blockquote ul ol li table tr pre sup sub a img br hr');
const READ_AS = new Map(
  KEPT.split('\n').flatMap((line) => {
    const names = line.trim().split(' ');
    return names.map((name) => [name, names[0]]);
  }),
);
/** Their content is no part of what a post says. */
const UNSEEN = wordSet('script style template head title svg');
const BLOCKS = wordSet('div pre blockquote ul ol li');
const MARKS = wordSet('strong em del sup sub a');
const MAY_BE_EMPTY = wordSet('img br hr li td pre');

export function normalise(node: Element, ancestors: Element[], base: string | undefined): ElementContent[] {
  const { children, tagName: written } = node;
  if (UNSEEN.has(written)) return [];
  const isWithin = (name: string) =>
    ancestors.some(({ tagName }) => (READ_AS.get(tagName) ?? tagName) === name);
  if (isWithin('pre')) return [node];
  const name = OTHERS.has(written) ? written : READ_AS.get(written);
  if (!name) return children;
  if (name === 'embed') {
    if (isWithin('code')) return children;
    const href = safeAddress(attribute(node, 'src') ?? attribute(node, 'data'), base);
    if (href) return [text(' '), element('a', [text(href)], { href }), text(' ')];
    return written === 'iframe' ? [] : children;
  }
  if (!MAY_BE_EMPTY.has(name) && children.every(isBlank)) return children;
  node.tagName = name;
  if (name === 'code') return normaliseCode(node);
  if (name === 'dt') return [element('div', withSpacesOutside(element('strong', children)))];
  if (name === 'ul' || name === 'ol') node.children = itemsOf(withoutGaps(children));
  return MARKS.has(name) ? withSpacesOutside(node) : [node];
}

const isBlank = (node: ElementContent) => !isElement(node) && !node.value.trim();

const isBlock = (node?: ElementContent) => !node || (isElement(node) && BLOCKS.has(node.tagName));

/** The line ends between blocks are a quarter of all nodes, and the converter is slow to drop them. */
export const withoutGaps = (nodes: ElementContent[]) =>
  nodes.filter((node, at) => !isBlank(node) || !isBlock(nodes[at + 1]));

/** Whatever stands between items, such as a list nested the old way, belongs to the one before. */
function itemsOf(children: ElementContent[]): Element[] {
  const items: Element[] = [];
  for (const child of children) {
    if (isElement(child) && child.tagName === 'li') items.push(child);
    else if (items.length > 0) items.at(-1)?.children.push(child);
    else items.push(element('li', [child]));
  }
  return items;
}

/** `<b>bold </b>text` is `<b>bold</b> text`, and so for a `<br>`. */
function withSpacesOutside(mark: Element): ElementContent[] {
  const shows = (node: ElementContent) => (isElement(node) ? node.tagName !== 'br' : !isBlank(node));
  const { children } = mark;
  const [start, end] = [children.findIndex(shows), children.findLastIndex(shows) + 1];
  if (start < 0) return children;
  const [before, after] = [children.slice(0, start), children.slice(end)];
  mark.children = children.slice(start, end);
  const [first, last] = [children[start], children[end - 1]];
  if (first?.type === 'text' && /\s/.test(first.value.charAt(0))) {
    first.value = first.value.trimStart();
    before.push(text(' '));
  }
  if (last?.type === 'text' && /\s/.test(last.value.slice(-1))) {
    last.value = last.value.trimEnd();
    after.unshift(text(' '));
  }
  return [...before, mark, ...after];
}
