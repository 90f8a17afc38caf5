import type { Definition, Nodes, PhrasingContent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { parseOrRefuse } from '../../lib/markdown/limits.ts';
import { UserError } from '../../lib/errors.ts';

const LONGEST_LIST = 100_000;

/** A teacher's Markdown. HTML and unsafe links become text, and images links. Nodes keep their lines. */
export function parseNotes(markdown: string, file: string): RootContent[] {
  if (markdown.length > LONGEST_LIST)
    throw new UserError(`${file}: is longer than ${LONGEST_LIST} characters.`);
  const tree = parseOrRefuse(markdown, (line, cause) => new UserError(`${file}:${line}: ${cause}.`));
  return makeSafe(tree, markdown);
}

function makeSafe(tree: Root, markdown: string): RootContent[] {
  const definitions = new Map<string, Definition>();
  visit(
    tree,
    'definition',
    (node) => void definitions.set(node.identifier, definitions.get(node.identifier) ?? node),
  );

  function safe(node: RootContent, parent: Nodes): RootContent[] {
    const { position } = node;
    const written: PhrasingContent = {
      type: 'text',
      value: node.type === 'html' ? node.value : markdown.slice(position?.start.offset, position?.end.offset),
      position,
    };
    if ('children' in node)
      (node.children as RootContent[]) = node.children.flatMap((child) => safe(child, node));
    switch (node.type) {
      case 'definition':
        return [];
      case 'html':
      case 'footnoteDefinition':
      case 'footnoteReference':
        return [
          /^(?:root|blockquote|listItem)$/.test(parent.type)
            ? { type: 'paragraph', children: [written] }
            : written,
        ];
      case 'link':
      case 'image':
      case 'linkReference':
      case 'imageReference': {
        const url = 'url' in node ? node.url : definitions.get(node.identifier)?.url;
        if (!url || !isSafe(url)) return [written];
        const words = 'children' in node ? node.children : [{ ...written, value: node.alt || url }];
        return [
          { type: 'link', url, children: words.length > 0 ? words : [{ ...written, value: url }], position },
        ];
      }
      case 'listItem':
        return [{ ...node, checked: null }];
      default:
        return [node];
    }
  }
  return tree.children.flatMap((node) => safe(node, tree));
}

/** A `file:` link is only ever resolved as a reference to a copy of this site on disk. */
const isSafe = (url: string) =>
  /^(?:https?|mailto|file):$/.test(URL.parse(url, 'https://site.invalid')?.protocol ?? '');
