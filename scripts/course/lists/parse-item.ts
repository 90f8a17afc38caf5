import type { ListItem, PhrasingContent, RootContent } from 'mdast';
import { inlineText } from '../../../src/core/blocks.ts';

export interface DraftItem {
  reference: string;
  /** The teacher's own words for it. */
  title?: string;
  /** The whole first line: if the reference is unknown, this may be a title. */
  opening: string;
  line: number;
  note: RootContent[];
}

/** What may stand between a reference and its note: `k3f9x2ab: read this`, `k3f9x2ab — read this`. */
const SEPARATOR = /^\s*(?:[:,.;]|[-–—]+(?=\s))?\s*/;

/** An entry of a numbered list opens with a reference, bare, in backticks or as a link. The rest is its note. */
export function parseItem({ children, position }: ListItem): DraftItem {
  const line = position?.start.line ?? 1;
  const [first, ...blocks] = children;
  if (first?.type !== 'paragraph') return { reference: '', opening: '', line, note: children };
  const [head, ...rest] = unwrapped(first.children);
  const words = head ? inlineText(head) : '';
  const opening = inlineText(first).split('\n', 1)[0] ?? '';
  const item = (reference: string, after: PhrasingContent[], title?: string): DraftItem => ({
    reference,
    title,
    opening,
    line,
    note: [...asParagraph(after), ...blocks],
  });

  if (head?.type === 'link')
    return item(head.url, rest, head.url.endsWith(words) && /[/\d]/.test(words) ? undefined : words);
  if (head?.type !== 'text') return item(words, rest);
  const [word = ''] = words.split(/\s/, 1);
  return item(word.replace(/[:,.;]$/, ''), [{ ...head, value: words.slice(word.length) }, ...rest]);
}

/** `**[Folds](/concepts/folds/)**` */
function unwrapped([head, ...rest]: PhrasingContent[]): PhrasingContent[] {
  if (head?.type === 'strong' || head?.type === 'emphasis') return unwrapped([...head.children, ...rest]);
  return head ? [head, ...rest] : [];
}

function asParagraph([head, ...rest]: PhrasingContent[]): RootContent[] {
  if (!head) return [];
  const start = head.type === 'text' ? { ...head, value: head.value.replace(SEPARATOR, '') } : head;
  return inlineText(start).trim() ? [{ type: 'paragraph', children: [start, ...rest] }] : asParagraph(rest);
}
