import type { InlineCode, Link, PhrasingContent, Text } from 'mdast';
import type { Span } from '../../../../src/core/blocks.ts';
import { ADDED_LINK } from '../../../../src/core/markdown/block-link.ts';

/** A run of prose as one string, in which a link may be laid over any span. */
export interface Passage {
  text: string;
  /** Where inline code stands in `text`. */
  code: Span[];
}

/** A link that a passage could have. */
export interface Candidate extends Span {
  kind: 'thread' | 'error' | 'symbol' | 'concept';
  url: string;
  /** Tells the reader where the link leads. */
  title: string;
}

export type Words = Text | InlineCode;

/** Anything longer is pasted data, in which a link would be lost. */
export const LONGEST_PASSAGE = 5000;

/** Replaces each run of words, in reading order. Emphasis is entered; an author's link is left alone. */
export function mapPassages(
  nodes: PhrasingContent[],
  change: (run: Words[]) => PhrasingContent[],
): PhrasingContent[] {
  const changed: PhrasingContent[] = [];
  let run: Words[] = [];
  const endRun = () => {
    if (run.length > 0) for (const node of change(run)) changed.push(node);
    run = [];
  };
  for (const node of nodes) {
    if (node.type === 'text' || node.type === 'inlineCode') {
      run.push(node);
      continue;
    }
    endRun();
    const isEmphasis = node.type === 'emphasis' || node.type === 'strong';
    changed.push(isEmphasis ? { ...node, children: mapPassages(node.children, change) } : node);
  }
  endRun();
  return changed;
}

export function readPassage(nodes: Words[]): Passage {
  const passage: Passage = { text: '', code: [] };
  for (const node of nodes) {
    const start = passage.text.length;
    passage.text += node.value;
    if (node.type === 'inlineCode') passage.code.push({ start, end: passage.text.length });
  }
  return passage;
}

export const overlaps = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

/** A word, like inline code, is linked whole or not at all. */
export function widen<T extends Span>(span: T, { text, code }: Passage): T {
  let { start } = span;
  while (/\w/.test(text.charAt(start - 1))) start--;
  const touched = code.filter((piece) => overlaps(piece, { start, end: span.end }));
  return {
    ...span,
    start: Math.min(start, touched[0]?.start ?? start),
    end: Math.max(span.end, touched.at(-1)?.end ?? 0),
  };
}

/** The same words, with `links` laid over them. The links must not overlap or cut inline code. */
export function withLinks(nodes: Words[], links: Candidate[]): PhrasingContent[] {
  let from = 0;
  const linked = links
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ start, end, url, title }) => {
      const before = slice(nodes, from, start);
      from = end;
      const data = { hProperties: { className: [ADDED_LINK] } };
      return [...before, { type: 'link', url, title, data, children: slice(nodes, start, end) } as Link];
    });
  return [...linked, ...slice(nodes, from, Infinity)];
}

function slice(nodes: Words[], from: number, to: number): Words[] {
  let end = 0;
  return nodes.flatMap((node): Words[] => {
    const start = end;
    end += node.value.length;
    if (node.type !== 'text') return start >= from && start < to ? [node] : [];
    const value = node.value.slice(Math.max(0, from - start), Math.max(0, to - start));
    return value ? [{ type: 'text', value }] : [];
  });
}
