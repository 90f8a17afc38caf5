// Estimates, in ems, the height that src/styles/handout.css gives a tree. There is no browser at build time, so each
// figure errs on the large side. tests/browser/course.test.ts holds the two files together.
import type { Nodes } from 'mdast';
import { inlineText } from '../blocks.ts';

const LINE = 1.3;
const GAP = 0.25;
const ITEM_GAP = 0.55;
const INDENT = 2.2;
const HEADING = 1.15;
/** Monospace at 0.9 em. */
const CODE_CHARACTER = 0.55;
/** Words are not broken, so a line ends this much short on average. */
const RAGGED_EDGE = 2.5;

function widthOf(character: string): number {
  if (/[ .,:;'’!()iljtfr]/.test(character)) return 0.34;
  if (/[mwMW@%—]/.test(character) || character > '\u2e7f') return 1;
  return /[a-z\d]/.test(character) ? 0.59 : 0.74;
}

export const textWidth = (text: string) => [...text].reduce((sum, character) => sum + widthOf(character), 0);

export const linesOf = (length: number, width: number) =>
  Math.max(1, Math.ceil(length / Math.max(1, width - RAGGED_EDGE)));

const sum = (nodes: Nodes[], measure: (node: Nodes) => number) =>
  nodes.reduce((total, node) => total + measure(node), 0);

function lengthOf(node: Nodes, width: number): number {
  if (node.type === 'break') return width;
  if (node.type === 'inlineCode') return node.value.length * CODE_CHARACTER;
  if (!('children' in node)) return textWidth(inlineText(node));
  return sum(node.children, (child) => lengthOf(child, width));
}

export function heightOf(node: Nodes, width: number): number {
  switch (node.type) {
    case 'paragraph':
      return GAP + LINE * linesOf(lengthOf(node, width), width);
    case 'heading':
      return 1 + HEADING * LINE * linesOf(HEADING * lengthOf(node, width), width);
    case 'code':
      return node.value
        .split('\n')
        .reduce((height, line) => height + LINE * linesOf(line.length * CODE_CHARACTER, width - 1), 2 * GAP);
    case 'tableRow':
      return (
        GAP +
        LINE * Math.max(1, ...node.children.map((cell) => cellLines(cell, width / node.children.length)))
      );
    case 'list':
      return GAP + sum(node.children, (child) => heightOf(child, width));
    case 'listItem':
    case 'blockquote':
      return ITEM_GAP - GAP + sum(node.children, (child) => heightOf(child, width - INDENT));
    default:
      return 'children' in node ? sum(node.children, (child) => heightOf(child, width)) : LINE;
  }
}

const cellLines = (cell: Nodes, width: number) => linesOf(lengthOf(cell, width), width - 1);
