import { looksLikeCode } from './looks-like-code.ts';
import { mayBeNamed, namedByContext } from './named-by-context.ts';
import type { Names } from './names.ts';
import type { Term } from './terms.ts';
import { STANDARD_METHODS } from './vocabulary.ts';

const CONJUNCTION = /^(?:and|or|vs)$/;

/** For each term, whether it is code by its spelling or by its sentence. `gaps` holds what stands before each. */
export function markTerms(terms: Term[], gaps: string[], names: Names): boolean[] {
  const spelled = terms.map(({ text }) => looksLikeCode(text, names));
  const opensSentence = (at: number) =>
    at === 0 ||
    wordAt(at - 1) === '-' ||
    (/[.?!:"“(]/.test(gaps[at] ?? '') && !/^(?:e\.g|i\.e)$/.test(wordAt(at - 1)));
  const wordAt = (at: number) => terms[at]?.text ?? '';
  return terms.map(({ text }, at) => {
    if (spelled[at]) return true;
    if (!mayBeNamed(text, names)) return false;
    const before = gaps[at] === ' ' ? wordAt(at - 1) : '';
    const after = gaps[at + 1] === ' ' ? wordAt(at + 1) : '';
    // "… map, `flatMap`, filter."
    const listedWith = (other: number, gap?: string) =>
      gap === ', ' && /^[a-z]+[A-Z]\w*$/.test(wordAt(other));
    const listed =
      STANDARD_METHODS.has(text) &&
      (!after || CONJUNCTION.test(after)) &&
      (listedWith(at - 1, gaps[at]) || (gaps[at] === ', ' && listedWith(at + 1, gaps[at + 1])));
    const pairedWithCode =
      listed ||
      Boolean((CONJUNCTION.test(before) && spelled[at - 2]) || (CONJUNCTION.test(after) && spelled[at + 2]));
    return namedByContext(
      {
        text,
        before: before && opensSentence(at - 1) ? before.toLowerCase() : before,
        after,
        opensSentence: opensSentence(at),
        pairedWithCode,
      },
      names,
    );
  });
}
