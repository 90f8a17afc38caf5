import type { RootContent } from 'mdast';

export interface ListItem {
  /** Its place in the list, from 1. */
  number: number;
  /** A root address, anchor included, that exists on this site. */
  address: string;
  title: string;
  /** What is to be read there: `Concept`, `Thread · Answer 2`. */
  label: string;
  note: RootContent[];
}

/** The teacher's notes, then the items that follow them. Either may be empty. */
export interface ListSection<Item = ListItem> {
  notes: RootContent[];
  items: Item[];
}

/** Its notes are block-level mdast, with no `html` nodes and no links but safe ones. */
export interface ReadingList {
  slug: string;
  title: string;
  summary?: string;
  /** True for a list that comes with the tool. */
  shipped: boolean;
  sections: ListSection[];
}

export const itemsOf = <Item>({ sections }: { sections: ListSection<Item>[] }) =>
  sections.flatMap(({ items }) => items);

export const itemAnchor = (number: number) => `item-${number}`;

export interface ShortName {
  name: string;
  /** A root address that exists on this site, and its page's title. */
  address: string;
  title: string;
}

export interface CourseMaterial {
  /** The teacher's own come first. */
  lists: ReadingList[];
  shortNames: ShortName[];
}
