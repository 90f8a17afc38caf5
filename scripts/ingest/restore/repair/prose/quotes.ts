import { lettersOf } from '../../../shared/fingerprint.ts';
import type { Piece } from './piece.ts';

/** Fewer words or letters than this recur by chance: "Hope this helps". */
const FEWEST_WORDS = 5;
const FEWEST_LETTERS = 20;
/** Answers share stock phrases ("You can do something like this:"), so a match among them must be longer. */
const FEWEST_LETTERS_IF_STOCK = 32;
/** How much of the question, and of the latest replies, is searched. It keeps a huge thread's cost linear. */
const LETTERS_REMEMBERED = 10_000;

/** Marks the passages of each reply that repeat, letter for letter, part of an earlier post. */
export function markQuotes(posts: readonly Piece[][], title: string): void {
  let question = '';
  let replies = '';
  for (const [index, pieces] of posts.entries()) {
    let own = '';
    for (const piece of pieces) {
      if (piece.type !== 'passage') continue;
      const letters = lettersOf(piece.text);
      own += letters;
      if (index === 0 || letters.length < FEWEST_LETTERS) continue;
      if (piece.text.split(' ', FEWEST_WORDS).length < FEWEST_WORDS) continue;
      const long = letters.length >= FEWEST_LETTERS_IF_STOCK;
      piece.quoted =
        ((long || !piece.text.endsWith(':')) && question.includes(letters)) ||
        (long && replies.includes(letters));
    }
    if (index === 0) question = `${lettersOf(title)} ${own}`.slice(0, LETTERS_REMEMBERED);
    else replies = `${replies} ${own}`.slice(-LETTERS_REMEMBERED);
  }
}
