import type { RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { inlineText } from '../../../src/core/blocks.ts';
import type { ListSection } from '../../../src/core/lists/model.ts';
import type { Miss, Resolve } from '../references/index.ts';
import type { Draft } from './parse-list.ts';

const NO_REFERENCE: Miss = { explain: () => 'the item does not open with a reference.' };

/** What cannot be resolved is reported and left out: an item with its note, a section with its last item. */
export function resolveSections(
  { sections }: Draft,
  resolve: Resolve,
  report: (line: number, miss: Miss) => void,
): ListSection[] {
  function resolveLinks(children: RootContent[]): RootContent[] {
    visit({ type: 'root' as const, children }, 'link', (link, index = 0, parent) => {
      if (/^mailto:/i.test(link.url) || link.url.startsWith('//')) return;
      const target = resolve(link.url, inlineText(link));
      if ('address' in target) link.url = target.address;
      else if (!target.isElsewhere) {
        report(link.position?.start.line ?? 1, target);
        (parent?.children as RootContent[]).splice(index, 1, ...link.children);
        return [SKIP, index];
      }
    });
    return children;
  }

  let number = 0;
  return sections.flatMap((section, index) => {
    const notes = resolveLinks(section.notes);
    const items = section.items.flatMap(({ reference, title, opening, line, note }) => {
      const target = reference ? resolve(reference, title ?? opening) : NO_REFERENCE;
      if (!('address' in target)) report(line, target);
      resolveLinks(note);
      if (!('address' in target)) return [];
      const label = [target.kind, target.part].filter(Boolean).join(' · ');
      return [{ number: ++number, address: target.address, title: title ?? target.title, label, note }];
    });
    // The first section's notes introduce the whole list.
    return index > 0 && section.items.length > 0 && items.length === 0 ? [] : [{ notes, items }];
  });
}
