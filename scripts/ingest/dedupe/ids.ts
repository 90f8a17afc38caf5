import { plainText } from '../../../src/core/blocks.ts';
import type { Post } from '../../../src/core/model.ts';
import { digest, idOfQuestion, idsOfText, SUFFIX_LENGTH } from '../shared/fingerprint.ts';

/** For each question, the shortest id that no other has. */
export function distinctIds(questions: readonly Post[]): string[] {
  const openings = questions.map(idOfQuestion);
  const byOpening = Map.groupBy(openings, (id) => id);
  // The longer ids cost more, and only questions that open alike need them.
  const choices = openings.map((id, at): [string, string, string] =>
    byOpening.get(id)?.length === 1 ? [id, id, id] : idsOfText(plainText(questions[at]!.body)),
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
