import type { Heading, Root } from 'mdast';
import { nodesOf } from '../../core/markdown/trees.ts';

/** Fits a post's own headings beneath the page's, with no level skipped, whatever levels its author chose. */
export function remarkNestHeadings(topLevel: number) {
  return (tree: Root) => {
    const open: number[] = [];
    for (const heading of nodesOf([tree], 'heading')) {
      while ((open.at(-1) ?? 0) >= heading.depth) open.pop();
      open.push(heading.depth);
      heading.depth = Math.min(6, topLevel + open.length - 1) as Heading['depth'];
    }
  };
}
