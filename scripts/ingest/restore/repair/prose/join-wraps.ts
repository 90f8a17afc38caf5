import { wordSet } from '../../../../../src/core/wording.ts';
import { labelOf } from './headings.ts';
import { areParallel, markerOf } from './lists.ts';
import { endsSentence, type Passage } from './piece.ts';

/** A shorter line was ended on purpose: a heading, an item, a greeting. */
const SHORTEST_WRAPPED = 30;
/** The width that editors wrap at. Only a line this wide is carried on by one that opens with a capital. */
const MARGIN = { from: 55, to: 90 };
/** No sentence ends on these. */
const DANGLING = wordSet('a an the of and or to in that which with for by from as its your my is are be can');
const ENDS_IN_WORD = /\p{L}{2}["'”’)]?$/u;
/** Only the start of a sentence or of an item gives these a capital. */
const OPENS_SENTENCE = /^(?:An?|By|If|In|It|The|Use|Using|With|You) [a-z]/;
const OWN_QUESTION = /^(?:why|how|what)\b.*\?$/;

/** Turns lines into paragraphs, joining those that were broken in the middle of a sentence. */
export function joinWraps(lines: readonly string[], flattened: boolean): Passage[] {
  const passages: Passage[] = [];
  let previous = '';
  let wrapping = false;
  let listing = false;
  const trimmed = lines.map((text) => text.trim());
  for (const [at, line] of trimmed.entries()) {
    const open = passages.at(-1);
    const isItem = areParallel(previous, line) || areParallel(line, trimmed[at + 1] ?? '');
    wrapping = Boolean(line && previous) && !isItem && continues(previous, line, { wrapping, listing });
    if (open && wrapping) open.text += ` ${line}`;
    else if (line) {
      passages.push({ type: 'passage', text: line, tight: !flattened && previous !== '' });
      listing = /^\(?[a-z]/.test(line) && (listing || previous.endsWith(':'));
    }
    previous = line;
  }
  return passages;
}

interface State {
  /** The line was itself joined to the one before. */
  wrapping: boolean;
  /** The line is among lower-case items after a colon, where a missing full stop means nothing. */
  listing: boolean;
}

function continues(line: string, next: string, { wrapping, listing }: State): boolean {
  if (markerOf(next) || labelOf(next) || /^(?:https?:|p\.s\.)/i.test(next)) return false;
  if (!wrapping && /^(?:edit|update|thanks)\b/i.test(next)) return false;
  const lowerCase = /^\(?[a-z]/.test(next);
  if (/\b(?:e\.g|i\.e)\.$/.test(line.slice(-6))) return lowerCase;
  if (endsSentence(line) || line.endsWith(';')) return false;
  const lastWord = line.slice(line.lastIndexOf(' ') + 1);
  if (lastWord.includes('://') || lastWord === line) return false;
  if (/^(?:and|or)$/.test(lastWord) && OPENS_SENTENCE.test(next)) return false;
  if (DANGLING.has(lastWord) || (line.endsWith(',') && lowerCase)) return true;
  if (listing || line.length < SHORTEST_WRAPPED) return false;
  const atMargin = line.length >= MARGIN.from && line.length <= MARGIN.to;
  if (!lowerCase) return (wrapping || line.endsWith(',')) && atMargin;
  if (OWN_QUESTION.test(next) && !wrapping) return false;
  // Away from the margin, a line that ends in code is as complete as one with a full stop.
  if (!atMargin && (!ENDS_IN_WORD.test(lastWord) || /\w\(/.test(lastWord))) return false;
  if (endsSentence(next)) return true;
  // Two short lines with no full stop between them or after them are items.
  return next.includes(' ') && (wrapping || line.length >= MARGIN.from || next.length >= SHORTEST_WRAPPED);
}
