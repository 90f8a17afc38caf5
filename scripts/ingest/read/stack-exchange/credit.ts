import type { Credit } from '../../../../src/core/model.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import type { Contribution } from './records.ts';

/** The network's licence from each day on, newest first: https://meta.stackexchange.com/q/347758 */
const LICENCES = [
  { since: '2018-05-02', name: 'CC BY-SA 4.0' },
  { since: '2011-04-08', name: 'CC BY-SA 3.0' },
  { since: '', name: 'CC BY-SA 2.5' },
];

const licenceOn = (date: string | undefined) => date && LICENCES.find(({ since }) => date >= since)?.name;

/** The short addresses that every site of the network answers to. */
export const addressAt = (
  site: string | undefined,
  kind: 'questions' | 'a' | 'posts/comments' | 'users',
  id: string | undefined,
) => (site && id && /^-?\d+$/.test(id) ? `https://${site}/${kind}/${id}` : undefined);

export function creditOf(
  { id, author, authorId, authorUrl, date, licence }: Contribution,
  kind: 'questions' | 'a' | 'posts/comments',
  site: string | undefined,
): Credit {
  return {
    author: cleanLine(author) ?? (authorId && cleanLine(`user ${authorId}`)),
    authorUrl: authorUrl ?? addressAt(site, 'users', authorId),
    date,
    url: addressAt(site, kind, id),
    licence: cleanLine(licence) ?? licenceOn(date),
  };
}
