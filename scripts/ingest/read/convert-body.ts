import type { RootContent } from 'mdast';
import { messageOf, UserError } from '../../lib/errors.ts';
import type { Shortfalls } from './shortfalls.ts';

/** What `convert` makes of a post. If that is nothing, the post is recorded as left out, with the cause. */
export function convertBody(
  convert: () => RootContent[],
  { kind, id }: { kind: string; id: string },
  shortfalls: Pick<Shortfalls, 'add'>,
): RootContent[] | undefined {
  let cause = 'no body';
  try {
    const body = convert();
    if (body.length > 0) return body;
  } catch (error) {
    cause =
      error instanceof UserError
        ? error.message
        : `a body on which scala-answers failed (${messageOf(error)})`;
  }
  shortfalls.add(`${kind} left out for having ${cause}`, id);
  return undefined;
}
