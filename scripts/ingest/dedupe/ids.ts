import { plainText } from '../../../src/core/blocks.ts';
import type { Post } from '../../../src/core/model.ts';
import { digest, idOfOpening, idOfQuestion, lettersOf } from '../shared/fingerprint.ts';
import { squash } from './passages.ts';

const SUFFIX_LENGTH = 4;

/**
 * The ids that a question may go by, shortest first: by its opening, then by all its letters, then by its
 * symbols too. Each starts with the first, so a correction can find any of them from the opening.
 */
export function idsOfText(question: string): [string, string, string] {
  const letters = lettersOf(question);
  const opening = idOfOpening(letters);
  return [
    opening,
    opening + digest(letters, SUFFIX_LENGTH),
    opening + digest(squash(question), SUFFIX_LENGTH),
  ];
}

/** For each question, the shortest id that no other has. */
export function distinctIds(questions: readonly Post[]): string[] {
  const openings = questions.map(idOfQuestion);
  const sharers = Map.groupBy(openings, (id) => id);
  // The longer ids cost more, and only questions that open alike need them.
  const choices = openings.map((id, at): [string, string, string] =>
    sharers.get(id)?.length === 1 ? [id, id, id] : idsOfText(plainText(questions[at]!.body)),
  );
  const claims = new Map<string, number>();
  for (const id of choices.flatMap((ids) => [...new Set(ids)])) claims.set(id, (claims.get(id) ?? 0) + 1);
  const ties = new Map<string, number>();
  return choices.map((ids) => {
    const free = ids.find((id) => claims.get(id) === 1);
    if (free) return free;
    // Only a guess that cut two questions short at the same place can leave them identical.
    const [opening, , fullest] = ids;
    const tie = ties.get(fullest) ?? 0;
    ties.set(fullest, tie + 1);
    return tie === 0 ? fullest : opening + digest(`${fullest}${tie}`, SUFFIX_LENGTH);
  });
}
