import { type ChildNode, DomHandler, type Element, isTag, isText } from 'domhandler';
import { Parser } from 'htmlparser2';
import { UserError } from '../../../lib/errors.ts';

/** Real posts stay under 20. Deeper trees would overflow the stack of every later stage. */
export const DEEPEST_HTML = 100;

/** Elements whose content is no part of what a post says. */
export const UNSEEN = new Set(['script', 'style', 'template', 'head', 'title', 'svg']);

class BoundedHandler extends DomHandler {
  override onopentag(name: string, attributes: Record<string, string>): void {
    if (this.tagStack.length > DEEPEST_HTML) throw new UserError(`HTML nested over ${DEEPEST_HTML} deep`);
    super.onopentag(name, attributes);
  }
}

export function parseHtml(html: string): ChildNode[] {
  const handler = new BoundedHandler();
  new Parser(handler).end(html);
  return handler.root.children;
}

export const classesOf = ({ attribs }: Element) => attribs.class?.split(/\s+/) ?? [];

/** The text as written, with a line for each `<br>` and, as in a numbered listing, each `<li>`. */
export function textOf(node: ChildNode): string {
  if (isText(node)) return node.data;
  if (!isTag(node) || UNSEEN.has(node.name)) return '';
  if (node.name === 'br') return '\n';
  if (node.name === 'img') return node.attribs.alt ?? '';
  if (node.name !== 'ol') return node.children.map(textOf).join('');
  return node.children
    .filter((child) => isTag(child) || textOf(child).trim())
    .map(textOf)
    .join('\n');
}
