import { isPlain, type Piece } from './piece.ts';

const SECTION_NAME =
  /^(?:(?:the |short |long |full |original |final |my )?(?:answer|solutions?|remarks?|explanation|conclusion|summary|background|problem|question|addendum|references?|alternative|workaround)|edit(?:ed)?|updated?|tl;?dr)(?: #?\d)?:?$/i;
/** A few words that open with a capital and hold no punctuation of a sentence. */
const NOUN_PHRASE = /^[A-Z][\p{L}\d-]*(?:,? [\p{L}\d-]+){0,4}$/u;
const TITLE_CASE = /^[A-Z][a-z]+(?: (?:(?:and|of|with|for|in) )?[A-Z][a-z]+){1,4}$/;
/** "Solution with a fold": the name of one way among several may run longer. */
const NAMES_A_WAY =
  /^(?:(?:approach|solution|alternative|version) (?:using|with|without|via)|using)(?: [\p{L}\d-]+){1,6}$/iu;
/** Words of a clause or a sign-off, which a heading does not have. */
const SPOKEN =
  /\b(?:i|you|we|it|this|that|is|are|was|be|or|so|then|here|like|try|use|see|thanks?|cheers|regards|hi|hello|hope|yes|no|please|gives|prints|returns|none|nothing|true|false)\b/i;
const LABEL = /^(?:edit(?:ed)?|upd(?:ated?)?|note|tl;?dr|p\.?s\.?)(?: ?#?\d)? ?:/i;
/** A heading stands over a real paragraph, not over another fragment. */
const SHORTEST_SECTION = 60;
const SHORTEST_LEAD_IN = 45;

export const isSectionName = (text: string) => SECTION_NAME.test(text);

export function markHeadings(pieces: readonly Piece[]): void {
  let hasSections = false;
  for (const [at, piece] of pieces.entries()) {
    const [before, after] = [pieces[at - 1], pieces[at + 1]];
    if (!isPlain(piece) || !after) continue;
    const above = before?.type === 'passage' ? before.text : '';
    piece.heading =
      isSectionName(piece.text) || (opensSection(after) && isTitle(piece.text, above, hasSections));
    hasSections ||= piece.heading;
  }
}

function opensSection(piece: Piece): boolean {
  if (piece.type !== 'passage' || !/^[A-Z]/.test(piece.text)) return false;
  return piece.text.length >= (piece.text.endsWith(':') ? SHORTEST_LEAD_IN : SHORTEST_SECTION);
}

function isTitle(text: string, above: string, hasSections: boolean): boolean {
  if (SPOKEN.test(text)) return false;
  // After a colon, a phrase is more often the thing that was announced, such as a lost picture's caption.
  if (above.endsWith(':')) return TITLE_CASE.test(text) && !/\blike(?: this)?:$/.test(above);
  // In lower case it may be the end of a sentence, unless the post is already in sections.
  return NOUN_PHRASE.test(text) || (NAMES_A_WAY.test(text) && (hasSections || /^[A-Z]/.test(text)));
}

/** The `Edit:` or `Note:` that a paragraph opens with, or the empty string. */
export const labelOf = (text: string) => LABEL.exec(text)?.[0] ?? '';
