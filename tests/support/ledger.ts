// A small site before and after one change of each kind. The ledger in tests/fixtures/ledger/ records `BEFORE`.
import { readFileSync } from 'node:fs';
import { inPackage } from '../../scripts/lib/paths.ts';
import { userFolder } from './cli.ts';
import { readJson, SEALED_THREAD, ZIP_THREAD } from './sources.ts';

const FOLD_QUESTION = `How do I add up a list with foldLeft? - scala

I have a list of prices and want their total without a var, but I cannot see what the first argument of foldLeft is for.`;

const FOLD_ANSWER = `The first argument is where the total starts, and it is also the result for an empty list:
val prices = List(3, 4, 5)
val total = prices.foldLeft(0)(_ + _)
println(total)`;

const FOLD_ASIDE =
  'Nobody needs a fold for that, because every collection of numbers already has a method named sum.';

const LIST_THREAD = `Why does foldRight feel backwards? - scala

When I print each step of foldRight on a list, the last element comes first. Is that meant to happen, or is my function wrong?

That is meant to happen: foldRight combines from the end of the list, while foldLeft combines from its start.
`;

export const BEFORE = {
  'notes/zip.txt': ZIP_THREAD,
  'notes/sealed.txt': SEALED_THREAD,
  'notes/fold.txt': [FOLD_QUESTION, FOLD_ANSWER, FOLD_ASIDE].join('\n\n'),
  'notes/right.txt': LIST_THREAD,
};

/** One question's opening is edited, one block gains a line, one answer is deleted, and one thread is replaced. */
export const AFTER = {
  'notes/zip.txt': ZIP_THREAD.replace('I zip two', 'Hello! I zip two'),
  'notes/sealed.txt': SEALED_THREAD,
  'notes/fold.txt': [
    FOLD_QUESTION,
    FOLD_ANSWER.replace('val prices', 'import scala.math._\nval prices'),
  ].join('\n\n'),
  'notes/right.txt': SEALED_THREAD,
};

/** Never write this file again: it stands for the ledgers that owners have committed. */
export const RECORDED = readFileSync(inPackage('tests/fixtures/ledger/version-1.json'), 'utf8');

/** Gives the addresses of one of these threads in an export, by a word of its title. */
export const addressesIn = (threads) => (word) => {
  const { id, posts } = threads.find(
    ({ title, origins }) => title.includes(word) && `notes/${origins[0].file}` in BEFORE,
  );
  const page = `q/${id}/`;
  const addressOf = ({ anchor }) => (anchor ? `${page}#${anchor}` : []);
  return {
    page,
    posts: posts.flatMap(addressOf),
    code: posts.flatMap(({ blocks }) => blocks.flatMap(addressOf)),
  };
};

/** The same, for the site as it was `BEFORE`. */
export async function formerAddresses() {
  using folder = userFolder(BEFORE);
  await folder.must('ingest', 'notes', '--json', 'out.json');
  return addressesIn(readJson(folder.path('out.json')).threads);
}
