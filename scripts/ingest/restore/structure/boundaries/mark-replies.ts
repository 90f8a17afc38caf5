// Too few forum topics are labelled to fit a model to, so these log-odds are set by judgement.
import { inferred, type Line } from '../../../shared/layout.ts';
import { echoes } from './cohesion.ts';
import { matching, REACTIONS } from './cues.ts';
import { passagesIn } from './mark-boundaries.ts';
import type { Passage } from './passages.ts';

const LOG_ODDS = {
  paragraph: -0.9,
  code: -4,
  quotation: 1.5,
  afterQuotation: -4,
  afterLeadIn: -4,
  afterQuestion: 1.2,
  afterCode: 0.3,
  afterStart: -0.7,
  reaction: 2,
  smallLetter: -2.5,
  listItem: -3,
};
const OPENING_LOG_ODDS: Record<string, number> = {
  greeting: 3,
  verdict: 1.5,
  solved: 1.5,
  advice: 1.2,
  opinion: 0.6,
  diagnosis: 0.6,
  rival: 0.5,
  sequel: -1.5,
  result: -2,
  afterword: -1.5,
};
/** A quotation repeats at least this much of an earlier line. */
const QUOTED_LENGTH = 40;
const LEAST_CHANCE = 0.42;

const quotable = ({ code, lines: [line = ''] }: Passage) =>
  code
    ? []
    : line
        .split(/(?<=[.?!]) /)
        .flatMap((sentence) => (sentence.length < QUOTED_LENGTH ? [] : sentence.slice(0, QUOTED_LENGTH)));

function ownLogOdds({ code, lines: [text = ''], openings }: Passage): number {
  if (code) return LOG_ODDS.code;
  if (/^([-•*]|\d+[.)]) /.test(text)) return LOG_ODDS.listItem;
  if (/^[a-z(]/.test(text)) return LOG_ODDS.smallLetter;
  if (matching(REACTIONS, text.slice(0, 200).toLowerCase().replaceAll('’', "'")).length)
    return LOG_ODDS.reaction;
  return openings.reduce((sum, cue) => sum + (OPENING_LOG_ODDS[cue] ?? 0), 0);
}

function logOddsAfter({ code, ending }: Passage): number {
  if (code) return LOG_ODDS.afterCode;
  if (ending === ':' || ending === ',') return LOG_ODDS.afterLeadIn;
  return ending === '?' ? LOG_ODDS.afterQuestion : 0;
}

/** Marks where the replies of a forum topic start. Only a new paragraph can open one. */
export function markReplies(lines: Line[]): void {
  const passages = passagesIn(lines);
  const quotes = echoes(passages, quotable).map(Boolean);
  for (const [step, passage] of passages.entries()) {
    const [line, above, before] = [lines[passage.at]!, lines[passage.at - 1], passages[step - 1]];
    if (!before || line.starts.from === 'source' || above?.number === line.number - 1) continue;
    const logOdds =
      LOG_ODDS.paragraph +
      (quotes[step] ? LOG_ODDS.quotation : ownLogOdds(passage)) +
      (quotes[step - 1] ? LOG_ODDS.afterQuotation : logOddsAfter(before)) +
      (lines[before.at]!.starts.value === 'nothing' ? 0 : LOG_ODDS.afterStart);
    const chance = 1 / (1 + Math.exp(-logOdds));
    line.starts = chance >= LEAST_CHANCE ? inferred('post', chance) : inferred('nothing', 1 - chance);
  }
}
