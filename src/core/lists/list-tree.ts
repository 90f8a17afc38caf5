import type { ListItem as Entry, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { link, text } from '../markdown/nodes.ts';
import { itemAnchor, type ListItem, type ReadingList } from './model.ts';
import { stepAddress } from './steps.ts';

export interface TreeOptions {
  withNotes?: boolean;
  /** An item's address as it is printed. */
  spell?: (address: string) => string;
}

/** A list as one tree, so that its headings nest and get their anchors as a guide's do. */
export function listTree(list: ReadingList, { withNotes = true, spell }: TreeOptions = {}): RootContent[] {
  const entry = ({ number, address, title, label, note }: ListItem): Entry => ({
    type: 'listItem',
    spread: true,
    data: { hProperties: { id: itemAnchor(number) } },
    children: [
      line('item-title', [
        link(stepAddress(list.slug, number, address), title),
        text(' '),
        { type: 'emphasis', data: { hName: 'small' }, children: [text(label)] },
      ]),
      ...(spell ? [line('item-address', [text(spell(address))])] : []),
      ...((withNotes ? note : []) as Entry['children']),
    ],
  });

  return list.sections.flatMap(({ notes, items }): RootContent[] => {
    const kept = notes.filter((node) => withNotes || node.type === 'heading');
    if (!items[0]) return kept;
    const data = { hProperties: { className: ['items'] } };
    return [
      ...kept,
      { type: 'list', ordered: true, start: items[0].number, data, children: items.map(entry) },
    ];
  });
}

const line = (className: string, children: PhrasingContent[]): Paragraph => ({
  type: 'paragraph',
  data: { hProperties: { className: [className] } },
  children,
});
