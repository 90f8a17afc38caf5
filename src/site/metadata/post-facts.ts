// What pages, embeds and Markdown copies say of a post besides its text.
import { webAddress } from '../../core/addresses/web-address.ts';
import type { Comment } from '../../core/model.ts';
import type { PostEntry, ThreadEntry } from '../../core/thread-entry.ts';
import { routes } from '../../core/routes.ts';
import { type CreditPart, creditParts } from './credit-parts.ts';
import { count } from '../../core/wording.ts';

export const ACCEPTED = 'Accepted';

/** `Score 12` or `3 likes`. A forum shows no count where nobody liked a post. */
export function scoreOf({ score }: Pick<PostEntry, 'score'>, kind: ThreadEntry['kind']): string | undefined {
  if (score === undefined) return undefined;
  if (kind === 'discussion') return score > 0 ? count(score, 'like') : undefined;
  return `Score ${score.toLocaleString('en').replace('-', '−')}`;
}

/** A comment's licence is named only where it is not its post's. */
export function commentParts(
  { credit = {}, score }: Omit<Comment, 'body'>,
  post: Pick<PostEntry, 'credit'>,
): CreditPart[] {
  const licence = credit.licence === post.credit?.licence ? undefined : credit.licence;
  return [...creditParts({ ...credit, licence }), ...(score ? [{ text: count(score, 'vote') }] : [])];
}

export const DUPLICATE_NOTICE = 'Closed at its source as a duplicate of';

/** The questions that a closed one points to: on this site if they are here, else at the source. */
export const duplicateTargets = ({ source }: ThreadEntry): CreditPart[] =>
  (source?.duplicateOf ?? []).map(({ id, url, title, thread }) => ({
    text: title ?? `question ${id}`,
    href: thread ? routes.thread(thread) : webAddress(url),
  }));
