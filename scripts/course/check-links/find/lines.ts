import type { WrittenLink } from './in-text.ts';

export interface FoundLink {
  url: string;
  /** In the file, from 1. */
  line: number;
  /** In a notebook, from 1. */
  cell?: number;
}

/** A stretch of the searched text that stands on one line of the file. */
export interface Piece {
  text: string;
  line: number;
}

export const linesOf = (text: string): Piece[] =>
  text.split(/(?<=\n)/).map((piece, index) => ({ text: piece, line: index + 1 }));

/** Searches the pieces as one text, and gives each link the line of the piece that it starts in. */
export function findAcross(pieces: Piece[], find: (text: string) => WrittenLink[]): FoundLink[] {
  const links = find(pieces.map(({ text }) => text).join('')).sort((a, b) => a.offset - b.offset);
  let index = -1;
  let end = 0;
  return links.map(({ url, offset }) => {
    while (end <= offset && index < pieces.length - 1) end += pieces[++index]!.text.length;
    return { url, line: pieces[index]!.line };
  });
}
