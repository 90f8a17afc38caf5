import { idOfOpening, idsOfText, lettersOf, OPENING_LENGTH } from '../shared/fingerprint.ts';
import { isContent, type Line } from '../shared/layout.ts';
import type { FiledCorrection } from './read-corrections.ts';

export const OPENING_ID_LENGTH = 8;
/** Bounds the search for the end of a question whose id covers all of it. */
const MAX_QUESTION_LINES = 400;

/** A line at which the question of a corrected thread starts, or is quoted. */
export interface Opening {
  correction: FiledCorrection;
  at: number;
}

function hasLongId(lines: readonly Line[], at: number, id: string): boolean {
  let question = '';
  return lines
    .slice(at, at + MAX_QUESTION_LINES)
    .filter(isContent)
    .some(({ text }) => idsOfText((question += `${text}\n`)).includes(id));
}

/** A question may open with lines that have no letters, such as `???`; only a known start tells. */
function firstLine(lines: readonly Line[], letters: readonly string[], at: number): number {
  let first = at;
  for (let before = at - 1; lines[before + 1]?.starts.value !== 'thread'; before--) {
    const line = lines[before];
    if (line?.role.value === 'title') break;
    if (!line || letters[before]) return at;
    if (isContent(line)) first = before;
  }
  return first;
}

/** Tries every line as a question's first, and every later line as its last, until the opening is full. */
function* possibleOpenings(letters: readonly string[]) {
  for (const [at, first] of letters.entries()) {
    let opening = '';
    for (let next = at; first && next < letters.length && opening.length < OPENING_LENGTH; next++)
      if (letters[next]) yield { id: idOfOpening((opening += letters[next])), at };
  }
}

const lettersByLine = (lines: readonly Line[]) =>
  lines.map((line) => (isContent(line) ? lettersOf(line.text) : ''));

export const byOpening = (corrections: readonly FiledCorrection[]) =>
  Map.groupBy(corrections, ({ thread }) => thread.slice(0, OPENING_ID_LENGTH));

/** The id of every question that could start in these lines. No other correction can apply to them. */
export const openingIds = (lines: readonly Line[]) =>
  Array.from(possibleOpenings(lettersByLine(lines)), ({ id }) => id);

export function findOpenings(lines: readonly Line[], corrections: readonly FiledCorrection[]): Opening[] {
  const wanted = byOpening(corrections);
  const letters = lettersByLine(lines);
  const openings: Opening[] = [];
  for (const { id, at } of possibleOpenings(letters))
    for (const correction of wanted.get(id) ?? [])
      if (correction.thread.length <= OPENING_ID_LENGTH || hasLongId(lines, at, correction.thread))
        openings.push({ correction, at: firstLine(lines, letters, at) });
  return openings;
}
