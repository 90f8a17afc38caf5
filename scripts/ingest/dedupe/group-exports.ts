// A structured source names its questions, so likeness of text counts for nothing here.
import { plainText } from '../../../src/core/blocks.ts';
import type { ThreadCopy } from '../../../src/core/model.ts';
import { digest, openingOf, squash } from '../shared/fingerprint.ts';

const textOf = ({ posts }: ThreadCopy) => plainText(posts[0]?.body ?? []);

/** Every site has a question 5. Where a site is unknown, one of these must agree as well. */
function signsOf(copy: ThreadCopy): string[] {
  const date = copy.posts[0]?.credit?.date ?? '';
  const opening = openingOf(textOf(copy));
  return [
    `title ${squash(copy.title)}`,
    ...(opening ? [`opening ${opening}`] : []),
    ...(date.includes('T') ? [`second ${Math.floor(Date.parse(date) / 1000)}`] : []),
  ];
}

function keysOf(copy: ThreadCopy): { sought: string[]; offered: string[] } {
  const { site, id } = copy.source ?? {};
  if (!id) {
    const whole = [digest(`${squash(copy.title)} ${squash(textOf(copy))}`, 16)];
    return { sought: whole, offered: whole };
  }
  const signs = signsOf(copy).map((sign) => `${id} ${sign}`);
  return site
    ? { sought: [`${site}/${id}`], offered: [`${site}/${id}`, ...signs] }
    : { sought: signs, offered: signs };
}

/** Gathers the structured copies of each question, keeping their order within a group. */
export function groupExports(copies: readonly ThreadCopy[]): ThreadCopy[][] {
  const leaders = new Map<ThreadCopy, ThreadCopy>();
  const byKey = new Map<string, ThreadCopy>();
  // Those whose site is known go first, so that a copy of unknown site never joins two sites' questions.
  for (const copy of copies.toSorted((a, b) => Number(!a.source?.site) - Number(!b.source?.site))) {
    const { sought, offered } = keysOf(copy);
    const leader = sought.map((key) => byKey.get(key)).find(Boolean) ?? copy;
    leaders.set(copy, leader);
    for (const key of offered) if (!byKey.has(key)) byKey.set(key, leader);
  }
  return [...Map.groupBy(copies, (copy) => leaders.get(copy)).values()];
}
