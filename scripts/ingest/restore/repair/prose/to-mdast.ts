import type { BlockContent, List, ListItem, Paragraph } from 'mdast';
import { toPhrasing } from '../inline/index.ts';
import type { Names } from '../inline/names.ts';
import { labelOf } from './headings.ts';
import { endsSentence, type Passage, type Piece } from './piece.ts';
import { text } from '../../../../../src/core/markdown/nodes.ts';

/** Pages fit a post's headings beneath their own, so one level is enough. */
const HEADING_DEPTH = 3;

export function toMdast(pieces: readonly Piece[], names: Names): BlockContent[] {
  const body: BlockContent[] = [];
  const nested = nestedInItems(pieces);
  for (const [at, piece] of pieces.entries()) {
    const last = body.at(-1);
    const item = last?.type === 'list' && nested.has(piece) ? last.children.at(-1) : undefined;
    if (item && last?.type === 'list') last.spread = item.spread = true;
    append((item?.children as BlockContent[] | undefined) ?? body, piece, pieces[at - 1], names);
  }
  return body;
}

/** What stands between an item and the next of its list belongs to it, as does the code that an item leads into. */
function nestedInItems(pieces: readonly Piece[]): Set<Piece> {
  const nested = new Set<Piece>();
  let numbered = { item: NaN, at: 0 };
  for (const [at, piece] of pieces.entries()) {
    const before = pieces[at - 1];
    if (piece.type === 'code') {
      if (before?.type !== 'passage' || before.item === undefined) continue;
      if (before.text.endsWith(':') || !endsSentence(before.text)) nested.add(piece);
    } else if (typeof piece.item === 'number') {
      if (piece.item === numbered.item + 1)
        for (const inner of pieces.slice(numbered.at + 1, at)) nested.add(inner);
      numbered = { item: piece.item, at };
    }
  }
  return nested;
}

function append(blocks: BlockContent[], piece: Piece, before: Piece | undefined, names: Names): void {
  const last = blocks.at(-1);
  if (piece.type === 'code') blocks.push(piece);
  else if (piece.heading)
    blocks.push({ type: 'heading', depth: HEADING_DEPTH, children: toPhrasing(piece.text, names) });
  else if (piece.item !== undefined) {
    const item: ListItem = { type: 'listItem', spread: false, children: [paragraphOf(piece, names)] };
    const start = piece.item === 'bullet' ? null : piece.item;
    if (last?.type === 'list' && nextNumber(last) === start) last.children.push(item);
    else blocks.push({ type: 'list', ordered: start !== null, start, spread: false, children: [item] });
  } else if (piece.quoted) {
    if (last?.type === 'blockquote') last.children.push(paragraphOf(piece, names));
    else blocks.push({ type: 'blockquote', children: [paragraphOf(piece, names)] });
  } else if (piece.tight && last?.type === 'paragraph' && before?.type === 'passage') {
    last.children.push({ type: 'break' });
    for (const child of paragraphOf(piece, names).children) last.children.push(child);
  } else blocks.push(paragraphOf(piece, names));
}

const nextNumber = ({ start, children }: List) =>
  typeof start === 'number' ? start + children.length : null;

function paragraphOf({ text: written }: Passage, names: Names): Paragraph {
  const label = labelOf(written);
  const rest = toPhrasing(written.slice(label.length), names);
  return {
    type: 'paragraph',
    children: label ? [{ type: 'strong', children: [text(label)] }, ...rest] : rest,
  };
}
