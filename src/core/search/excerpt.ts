import { type Match, matchesIn, type Sought, worthOf } from './matches.ts';
import type { Span } from '../blocks.ts';
import type { PageRecord, Section } from './records.ts';

/** A run of a page's real text. */
export interface Segment {
  text: string;
  isMatch: boolean;
  isCode: boolean;
}

export interface Passage {
  section: Section;
  matches: Match[];
  /** The stretch from the first to the last match that an excerpt can hold. */
  core: Span;
  worth: number;
}

/** About two lines. */
const EXCERPT_LENGTH = 190;
const CORE_LENGTH = 140;
/** A link skips the question only for an answer that matches clearly better. */
const OPENING_BONUS = 1.15;
/** Bounds the work on a post that repeats a term without end. */
const MAX_MATCHES = 400;

/** The stretch of a page that holds most of the query. */
export function bestPassage({ sections }: PageRecord, sought: Sought): Passage {
  let best: Passage = {
    section: sections[0] ?? { text: '', code: [] },
    matches: [],
    core: { start: 0, end: 0 },
    worth: 0,
  };
  sections.forEach((section, position) => {
    const matches = matchesIn(section, sought);
    matches.slice(0, MAX_MATCHES).forEach((first, at) => {
      let next = at + 1;
      while ((matches[next]?.end ?? Infinity) <= first.start + CORE_LENGTH) next++;
      const near = matches.slice(at, next);
      const worth = worthOf(near) * (position === 0 ? OPENING_BONUS : 1);
      if (worth <= best.worth) return;
      const core = { start: first.start, end: Math.max(...near.map(({ end }) => end)) };
      best = { section, matches, core, worth };
    });
  });
  return best;
}

export function excerptOf({ section, matches, core }: Passage): Segment[] {
  const { text } = section;
  const spare = Math.max(0, EXCERPT_LENGTH - (core.end - core.start));
  const start = openingBefore(text, core.start, Math.ceil(spare / 2));
  const limit = Math.max(core.end, start + EXCERPT_LENGTH);
  const lastSpace = text.slice(core.end, limit + 1).search(/\s\S*$/);
  const end = limit >= text.length ? text.length : lastSpace < 0 ? core.end || limit : core.end + lastSpace;
  const ellipsis = (text: string): Segment[] => [{ text, isMatch: false, isCode: false }];
  return [
    ...(start > 0 ? ellipsis('… ') : []),
    ...segmentsOf(section, matches, { start, end }),
    ...(end < text.length ? ellipsis(' …') : []),
  ];
}

/** The start of the sentence or line if it is within reach, else of a word. */
function openingBefore(text: string, position: number, reach: number): number {
  if (position <= reach) return 0;
  const before = text.slice(position - reach, position);
  const gap = [...before.matchAll(/\n\s*|[.?!]\s+/g)].at(-1) ?? /\s+/.exec(before);
  return gap ? position - reach + gap.index + gap[0].length : position;
}

/** Cuts a stretch of text wherever a match or a piece of code starts or ends. */
export function segmentsOf({ text, code }: Section, matches: Span[], { start, end }: Span): Segment[] {
  const within = (spans: Span[]) => spans.filter((span) => span.end > start && span.start < end);
  const [marks, blocks] = [within(matches), within(code)];
  const edges = [...marks, ...blocks].flatMap((span) => [span.start, span.end]);
  const cuts = [...new Set([start, ...edges.filter((at) => at > start && at < end)])].sort((a, b) => a - b);
  const segments: Segment[] = [];
  cuts.forEach((from, at) => {
    const covers = (span: Span) => span.start <= from && from < span.end;
    const [isMatch, isCode] = [marks.some(covers), blocks.some(covers)];
    const piece = text.slice(from, cuts[at + 1] ?? end).replace(/\s+/g, ' ');
    const last = segments.at(-1);
    if (last?.isMatch === isMatch && last.isCode === isCode) last.text += piece;
    else segments.push({ text: piece, isMatch, isCode });
  });
  return segments;
}
