import { wordSet } from '../word-set.ts';
import { markerOf } from './lists.ts';
import { endsSentence, type Passage } from './piece.ts';

/** A line that an editor wrapped is about this wide. A shorter one was ended on purpose: a heading, an item. */
const WRAPPED = { from: 50, to: 130 };
/** No sentence ends on these. */
const DANGLING = wordSet('a an the of and or to in that which with for by from as its your my is are be can');

/** Turns lines into paragraphs, joining those that were broken in the middle of a sentence. */
export function joinWraps(lines: readonly string[], flattened: boolean): Passage[] {
  const passages: Passage[] = [];
  let previous = '';
  let wrapping = false;
  for (const line of lines.map((text) => text.trim())) {
    const open = passages.at(-1);
    wrapping = Boolean(line && previous) && continues(previous, line, wrapping);
    if (open && wrapping) open.text += ` ${line}`;
    else if (line) passages.push({ type: 'passage', text: line, tight: !flattened && previous !== '' });
    previous = line;
  }
  return passages;
}

function continues(line: string, next: string, wrapping: boolean): boolean {
  if (markerOf(next) || /^(?:https?:|edit\b|update\b)/i.test(next)) return false;
  const lowerCase = /^\(?[a-z]/.test(next);
  if (/\b(?:e\.g|i\.e)\.$/.test(line.slice(-6))) return lowerCase;
  if (endsSentence(line) || line.endsWith(';')) return false;
  const lastWord = line.slice(line.lastIndexOf(' ') + 1);
  if (lastWord.includes('://')) return false;
  if (DANGLING.has(lastWord) && lastWord !== line) return true;
  if (line.endsWith(',')) return lowerCase || line.length >= WRAPPED.from;
  return line.length >= WRAPPED.from && line.length <= WRAPPED.to && (lowerCase || wrapping);
}
