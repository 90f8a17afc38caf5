import { isSectionName, labelOf } from './headings.ts';
import { endsSentence, isPlain, type Passage, type Piece } from './piece.ts';

const MARKER = /^(?:[-*•]|(\d{1,2})[.)])\s+(?=\S)/;
const COUNTS = ['two', 'three', 'four', 'five'];
const ANNOUNCES_COUNT =
  /\b(two|three|four|five|[2-5]) (?:[a-z]+ )?(?:things|ways|options|reasons|questions|problems|issues|steps|cases|points|choices|approaches|differences)\b/i;
/** An unmarked line longer than this is a paragraph that merely lacks its full stop. */
const LONGEST_BARE_ITEM = 200;
/** "Key - what it means." */
const DEFINITION = /^\S{1,40} [-–—] /;
/** "The rules are here: https://…" lacks a full stop only because of the address. */
const LEADS_TO_LINK = /: https?:\S+$/;

export function markerOf(text: string): { item: number | 'bullet'; length: number } | undefined {
  const found = MARKER.exec(text);
  return found ? { item: found[1] ? Number(found[1]) : 'bullet', length: found[0].length } : undefined;
}

/** Whether two lines open with the same two words in lower case, which a wrap all but never brings about. */
export function areParallel(line: string, next: string): boolean {
  const opening = /^[a-z]+ [a-z]+ /.exec(line)?.[0];
  return opening !== undefined && next.startsWith(opening);
}

/** Finds the items that kept their markers. One number or dash alone makes no list. */
export function markListItems(pieces: readonly Piece[]): void {
  const marked = pieces.flatMap((piece, at) => {
    const marker = isPlain(piece) && markerOf(piece.text);
    return marker ? [{ ...marker, passage: piece as Passage, at }] : [];
  });
  const numbered = marked.filter(({ item }) => item !== 'bullet');
  const bulleted = marked.filter(({ item }) => item === 'bullet');
  const items = [
    ...numbered.filter(
      ({ item }, i) => numbered[i - 1]?.item === +item - 1 || numbered[i + 1]?.item === +item + 1,
    ),
    ...bulleted.filter(({ passage }) => bulleted.length > 1 || passage.text.startsWith('•')),
  ];
  for (const { passage, item, length } of items)
    Object.assign(passage, { item, text: passage.text.slice(length) });
}

/** Finds the items whose markers the scrape dropped: parallel lines after one that ends in a colon. */
export function markBareItems(pieces: readonly Piece[]): void {
  for (const [at, lead] of pieces.entries()) {
    if (!isPlain(lead) || !/:-?$/.test(lead.text.slice(-2))) continue;
    const following: Passage[] = [];
    for (let next = pieces[at + 1]; isPlain(next) && couldBeItem(next.text);) {
      following.push(next);
      next = pieces[at + 1 + following.length];
    }
    // A last line with no full stop is leading into the code that follows it.
    const leadsIntoCode = pieces[at + 1 + following.length]?.type === 'code';
    if (leadsIntoCode && !endsSentence(following.at(-1)?.text ?? '')) following.pop();
    const count = countItems(lead.text, following);
    if (count > 1) for (const passage of following.slice(0, count)) passage.item = 'bullet';
  }
  markParallelItems(pieces);
}

/** Lines that open alike need no colon above them, unless they lead into code. */
function markParallelItems(pieces: readonly Piece[]): void {
  const isItem = (at: number) => {
    const piece = pieces[at];
    return isPlain(piece) && !/:-?$/.test(piece.text.slice(-2)) && pieces[at + 1]?.type !== 'code';
  };
  const items = pieces.flatMap((_, at) => {
    const pair = pieces.slice(at, at + 2) as [Passage, Passage];
    return isItem(at) && isItem(at + 1) && areParallel(pair[0].text, pair[1].text) ? pair : [];
  });
  for (const passage of items) passage.item = 'bullet';
}

const couldBeItem = (text: string) => !/:$|^(?:and|or)$/.test(text) && !isSectionName(text) && !labelOf(text);

function countItems(lead: string, following: Passage[]): number {
  const leading = (test: (text: string) => boolean) => {
    const end = following.findIndex(({ text }) => !test(text));
    return end < 0 ? following.length : end;
  };
  const lastSentence = lead.slice(lead.lastIndexOf('. ') + 1);
  const word = ANNOUNCES_COUNT.exec(lastSentence)?.[1]?.toLowerCase();
  const announced = word ? Number(word) || COUNTS.indexOf(word) + 2 : 0;
  if (announced > 0 && announced <= following.length) return announced;
  if (/\berror|\bexception|\boutput|\bsays\b|\btried\b|\bget:/i.test(lastSentence)) return 0;
  // Items are parallel: a capital after lower-case lines opens the next paragraph.
  const lowerCase = leading((text) => /^[a-z]+,? /.test(text));
  if (lowerCase > 1) return lowerCase;
  const linksOut = LEADS_TO_LINK.test(following[0]?.text ?? '');
  return Math.max(
    leading((text) => DEFINITION.test(text)),
    leading(
      (text) =>
        text.length <= LONGEST_BARE_ITEM && !endsSentence(text) && LEADS_TO_LINK.test(text) === linksOut,
    ),
    /\bquestions\b/i.test(lastSentence) ? leading((text) => text.endsWith('?')) : 0,
  );
}
