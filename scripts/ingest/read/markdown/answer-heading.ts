// `## Accepted answer by [Sam](https://example.org/sam), 2026-03-31, CC BY 4.0: Use a fold`
import type { Heading } from 'mdast';
import { inlineText } from '../../../../src/core/blocks.ts';
import { normalWebAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';

const LONGEST = 400;
const MARKED_ACCEPTED = / ?\(accepted\)|, accepted\b/i;
const ANSWER = new RegExp(
  String.raw`^(?:(?<accepted>accepted) |another )?answer(?: #?\d+)?(?: by (?<author>.+?))?` +
    String.raw`(?:(?:, | on )(?<date>\d{4}-\d\d-\d\d)(?:, (?<licence>.+?))?)?(?::(?: (?<subject>.+))?)?$`,
  'i',
);

function partsOf(words: string) {
  const line = cleanLine(words) ?? '';
  const parts = line.length > LONGEST ? undefined : ANSWER.exec(line.replace(MARKED_ACCEPTED, ''))?.groups;
  return parts && { parts, accepted: !!parts.accepted || MARKED_ACCEPTED.test(line) };
}

/** Judges a line as it is written, links and all. */
export const isAnswerHeading = (line: string) =>
  !!partsOf(line.slice(0, 2 * LONGEST).replace(/^## | #+\s*$|\]\([^)]*\)|[[*]/g, ''));

/** `subject` is what follows a colon: the answer's own heading. */
export function readAnswerHeading(heading: Heading) {
  const found = heading.depth === 2 ? partsOf(inlineText(heading)) : undefined;
  if (!found) return undefined;
  const { author, date, licence, subject } = found.parts;
  const links = heading.children.filter((node) => node.type === 'link');
  const addressOn = (isMeant: (words: string) => boolean) =>
    normalWebAddress(links.find((link) => isMeant(cleanLine(inlineText(link)) ?? ''))?.url);
  const credit = {
    author,
    authorUrl: addressOn((words) => words === author),
    date,
    url: addressOn((words) => !!partsOf(words)),
    licence,
  };
  return { accepted: found.accepted, credit, subject };
}
