import type { Code } from 'mdast';

/** One paragraph of a post, as plain text, with what the repairs have found out about it so far. */
export interface Passage {
  type: 'passage';
  text: string;
  /** It followed the passage before with no blank line, in a source where blank lines split paragraphs. */
  tight?: boolean;
  quoted?: boolean;
  /** Its place in a list: a number, or a bullet. `text` no longer has the marker. */
  item?: number | 'bullet';
  heading?: boolean;
}

export type Piece = Passage | Code;

/** A passage that no repair has claimed yet. */
export const isPlain = (piece?: Piece): piece is Passage & { item?: undefined } =>
  piece?.type === 'passage' && !piece.quoted && !piece.heading && piece.item === undefined;

export const endsSentence = (text: string) => /[.?!:…]["'”’)]?$|:-/.test(text.slice(-2));
