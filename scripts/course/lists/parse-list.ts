import type { RootContent } from 'mdast';
import { z } from 'zod';
import { inlineText } from '../../../src/core/blocks.ts';
import { itemsOf, type ListSection } from '../../../src/core/lists/model.ts';
import { parseFrontMatter } from '../../lib/markdown/front-matter.ts';
import { UserError } from '../../lib/errors.ts';
import { type DraftItem, parseItem } from './parse-item.ts';
import { parseNotes } from './parse-notes.ts';

const LIST_VERSION = 1;

const words = (longest: number) =>
  z
    .union([z.string(), z.number().transform(String)], 'expected text')
    .pipe(z.string().trim().min(1, 'is empty').max(longest, `is longer than ${longest} characters`));

const listSchema = z.strictObject({
  version: z
    .literal(
      LIST_VERSION,
      `this release reads version ${LIST_VERSION}; a later one needs a newer scala-answers`,
    )
    .optional(),
  title: words(120).optional(),
  summary: words(300).optional(),
});

/** A list as it was written: its references are not resolved yet. */
export interface Draft {
  title: string;
  summary?: string;
  sections: ListSection<DraftItem>[];
}

export function parseList(text: string, file: string): Draft {
  const { data, bodyInPlace } = parseFrontMatter(text, listSchema, file);
  const nodes = parseNotes(bodyInPlace, file);
  const heading = nodes[0]?.type === 'heading' && nodes[0].depth === 1 ? inlineText(nodes[0]) : undefined;
  const title = data.title ?? heading;
  if (!title)
    throw new UserError(
      `${file}:1: has no title. Give "title:" in its front matter, or open with a # heading.`,
    );
  const sections = sectionsOf(heading === title ? nodes.slice(1) : nodes);
  if (itemsOf({ sections }).length === 0)
    throw new UserError(`${file}:1: has no items. Items are numbered, as in "1. /concepts/folds/".`);
  return { title, summary: data.summary, sections };
}

/** A section starts at a heading, and wherever notes follow items. */
function sectionsOf(nodes: RootContent[]): Draft['sections'] {
  let section: ListSection<DraftItem> = { notes: [], items: [] };
  const sections = [section];
  for (const node of nodes) {
    if (node.type === 'list' && node.ordered) {
      section.items.push(...node.children.map(parseItem));
      continue;
    }
    if (node.type === 'heading' || section.items.length > 0)
      sections.push((section = { notes: [], items: [] }));
    section.notes.push(node);
  }
  return sections;
}
