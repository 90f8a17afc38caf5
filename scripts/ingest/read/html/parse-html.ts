import type { Element, ElementContent, Properties } from 'hast';
import { Parser } from 'htmlparser2';
import { text } from '../../../../src/core/markdown/nodes.ts';
import { count } from '../../../../src/core/wording.ts';
import { UserError } from '../../../lib/errors.ts';

/** Real posts are under 20 deep. Deeper trees would overflow the stack of every later stage, and larger ones the converter's. */
export const HTML_LIMITS = { depth: 100, elements: 20_000 };

export interface Hooks {
  /** What stands in the place of an element. Its children have been through it already. */
  rewrite(element: Element, ancestors: Element[]): ElementContent[];
  comment(text: string): void;
}

/** A hast tree, whose properties are named as the attributes were. */
export function parseHtml(html: string, { rewrite, comment }: Hooks): ElementContent[] {
  const open = [element('body', [])];
  let elements = 0;
  const append = (node: ElementContent) => {
    const { children } = open.at(-1)!;
    const last = children.at(-1);
    if (node.type === 'text' && last?.type === 'text') last.value += node.value;
    else children.push(node);
  };
  new Parser({
    onopentag(name, attributes) {
      if (open.length > HTML_LIMITS.depth) throw new UserError(`HTML nested over ${HTML_LIMITS.depth} deep`);
      if (++elements > HTML_LIMITS.elements)
        throw new UserError(`HTML of over ${count(HTML_LIMITS.elements, 'element')}`);
      open.push(element(name, [], attributes));
    },
    onclosetag(name) {
      // A tag that the text ends in is closed, but was never opened.
      if (open.length > 1 && open.at(-1)?.tagName === name) rewrite(open.pop()!, open).forEach(append);
    },
    ontext: (value) => append(text(value.replaceAll('\u00A0', ' '))),
    oncomment: comment,
  }).end(html);
  return open[0]!.children;
}

export function element(tagName: string, children: ElementContent[], properties: Properties = {}): Element {
  return { type: 'element', tagName, properties, children };
}

export const attribute = (node: Element | undefined, name: string) => node?.properties[name]?.toString();

export const classesOf = (node: Element) => attribute(node, 'class')?.split(/\s+/) ?? [];

export const isElement = (node: ElementContent) => node.type === 'element';

/** The text as written, with a line for each `<br>` and, as in a numbered listing, each `<li>`. */
export function textOf(node: ElementContent): string {
  if (!isElement(node)) return node.value;
  if (node.tagName === 'br') return '\n';
  if (node.tagName === 'img') return attribute(node, 'alt') ?? '';
  if (node.tagName !== 'ol') return node.children.map(textOf).join('');
  return node.children
    .filter((child) => isElement(child) || child.value.trim())
    .map(textOf)
    .join('\n');
}
