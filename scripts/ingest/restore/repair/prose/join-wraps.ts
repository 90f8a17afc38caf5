import { wordSet } from '../word-set.ts';
import { markerOf } from './lists.ts';
import { endsSentence, type Passage } from './piece.ts';

/** A shorter line was ended on purpose: a heading, an item, a greeting. */
const SHORTEST_WRAPPED = 30;
/** The width that editors wrap at. Only a line this wide is carried on by one that opens with a capital. */
const MARGIN = { from: 55, to: 90 };
/** No sentence ends on these. */
const DANGLING = wordSet('a an the of and or to in that which with for by from as its your my is are be can');

/** Turns lines into paragraphs, joining those that were broken in the middle of a sentence. */
export function joinWraps(lines: readonly string[], flattened: boolean): Passage[] {
  const passages: Passage[] = [];
  let previous = '';
  let wrapping = false;
  let listing = false;
  for (const line of lines.map((text) => text.trim())) {
    const open = passages.at(-1);
    wrapping = Boolean(line && previous) && continues(previous, line, { wrapping, listing });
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
  if (markerOf(next) || /^(?:https?:|edit\b|update\b|thanks\b)/i.test(next)) return false;
  const lowerCase = /^\(?[a-z]/.test(next);
  if (/\b(?:e\.g|i\.e)\.$/.test(line.slice(-6))) return lowerCase;
  if (endsSentence(line) || line.endsWith(';')) return false;
  const lastWord = line.slice(line.lastIndexOf(' ') + 1);
  if (lastWord.includes('://') || lastWord === line) return false;
  if (DANGLING.has(lastWord) || (line.endsWith(',') && lowerCase)) return true;
  if (listing || line.length < SHORTEST_WRAPPED) return false;
  if (lowerCase) return next.includes(' ') || endsSentence(next);
  return (wrapping || line.endsWith(',')) && line.length >= MARGIN.from && line.length <= MARGIN.to;
}
