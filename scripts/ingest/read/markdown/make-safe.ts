import type { Definition, Nodes, PhrasingContent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { fenceLanguage } from '../../shared/code/named-language.ts';
import { safeAddress } from '../addresses.ts';
import { text } from '../html/flow.ts';
import { imageLabel, linkTo } from '../html/links.ts';

const HOLDS_BLOCKS = new Set(['root', 'blockquote', 'listItem']);

/** Raw HTML, footnotes and links to anything but the web stay as they were written. Images become links. */
export function makeSafe(tree: Root, source: string): RootContent[] {
  const definitions = new Map<string, Definition>();
  visit(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  });

  function convert(node: RootContent, parent: Nodes, inLink: boolean): RootContent[] {
    const { position } = node;
    const asWritten = (value = source.slice(position?.start.offset, position?.end.offset)): RootContent[] => [
      HOLDS_BLOCKS.has(parent.type) ? { type: 'paragraph', children: [text(value)], position } : text(value),
    ];
    const inner = (linked = inLink) =>
      'children' in node ? node.children.flatMap((child) => convert(child, node, linked)) : [];
    const url = safeAddress(
      'url' in node ? node.url : 'identifier' in node ? definitions.get(node.identifier)?.url : '',
    );
    switch (node.type) {
      case 'html':
        return asWritten(node.value);
      case 'footnoteDefinition':
      case 'footnoteReference':
        return asWritten();
      case 'definition':
        return url ? [] : asWritten();
      case 'image':
      case 'imageReference':
        return url ? [linkTo(inLink ? undefined : url, imageLabel(node.alt ?? ''))] : asWritten();
      case 'link':
      case 'linkReference': {
        if (!url) return asWritten();
        const children = inner(true) as PhrasingContent[];
        return [{ type: 'link', url, children: children.length > 0 ? children : [text(url)] }];
      }
      case 'code':
        return [
          {
            type: 'code',
            lang: node.lang === 'repl' ? 'repl' : fenceLanguage(node.lang ?? ''),
            value: node.value,
          },
        ];
      case 'listItem': {
        const children = inner();
        const [first] = children;
        if (typeof node.checked === 'boolean' && first?.type === 'paragraph')
          first.children.unshift(text(node.checked ? '[x] ' : '[ ] '));
        return [{ ...node, checked: null, children } as RootContent];
      }
      default:
        return ['children' in node ? ({ ...node, children: inner() } as RootContent) : node];
    }
  }
  return tree.children.flatMap((node) => convert(node, tree, false));
}
