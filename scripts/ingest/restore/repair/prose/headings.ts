import { isPlain, type Piece } from './piece.ts';

const SECTION_NAME =
  /^(?:(?:the |short |long |full |original |final |my )?(?:answer|solutions?|remarks?|explanation|conclusion|summary|background|problem|question|addendum|references?|alternative|workaround)|edit(?:ed)?|updated?|tl;?dr)(?: #?\d)?:?$/i;
/** A few words that open with a capital and hold no punctuation of a sentence. */
const NOUN_PHRASE = /^[A-Z][\p{L}\d-]*(?:,? [\p{L}\d-]+){0,4}$/u;
/** Words of a clause or a sign-off, which a heading does not have. */
const SPOKEN =
  /\b(?:i|you|we|it|this|that|is|are|was|be|or|so|then|here|like|try|use|see|thanks?|cheers|regards|hi|hello|hope|yes|no|please|gives|prints|returns|none|nothing|true|false)\b/i;
const LABEL = /^(?:edit(?:ed)?|upd(?:ated?)?|note|tl;?dr|p\.?s\.?)(?: ?#?\d)? ?:/i;
/** A heading stands over a real paragraph, not over another fragment. */
const SHORTEST_SECTION = 60;

export const isSectionName = (text: string) => SECTION_NAME.test(text);

export function markHeadings(pieces: readonly Piece[]): void {
  for (const [at, piece] of pieces.entries()) {
    const [before, after] = [pieces[at - 1], pieces[at + 1]];
    if (!isPlain(piece) || !after) continue;
    const introduced = before?.type === 'passage' && before.text.endsWith(':');
    const overParagraph =
      after.type === 'passage' && after.text.length >= SHORTEST_SECTION && /^[A-Z]/.test(after.text);
    piece.heading =
      isSectionName(piece.text) ||
      (overParagraph && !introduced && NOUN_PHRASE.test(piece.text) && !SPOKEN.test(piece.text));
  }
}

/** The `Edit:` or `Note:` that a paragraph opens with, or the empty string. */
export const labelOf = (text: string) => LABEL.exec(text)?.[0] ?? '';
