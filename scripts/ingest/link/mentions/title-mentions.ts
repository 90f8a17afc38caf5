import type { Thread } from '../../../../src/core/model.ts';
import { routes } from '../../../../src/core/routes.ts';
import { TermTrie } from '../../shared/terms/term-trie.ts';
import type { Candidate } from './passage.ts';
import { bareWordsOf, textsOf, wordsOf } from './words.ts';

/** Fewer words, such as `Scala placeholder syntax`, are as likely to be a phrase as a title. */
const FEWEST_WORDS = 4;
/** With fewer, only the title's own capitals show that it is being cited. */
const WORDS_IN_ANY_CASE = 8;
/** The start of a longer title would do, and the limit bounds the work at each word of a post. */
const MOST_WORDS = 60;
const STATUS = / \[(?:duplicate|closed)\]$/;

/** Makes a function that finds where a passage cites a thread by its title, longest titles first. */
export function titleFinder(
  threads: Pick<Thread, 'id' | 'title' | 'titleFrom'>[],
): (text: string) => Candidate[] {
  // An inferred title is a sentence of the question, which nobody knew as its name.
  const named = threads
    .filter(({ titleFrom }) => titleFrom !== 'inferred')
    .map(({ id, title }) => {
      const name = title.replace(STATUS, '');
      const words = wordsOf(name).slice(0, MOST_WORDS);
      const [start, end] = [words[0]?.start, words.at(-1)?.end];
      return { id, words: textsOf(words), core: name.slice(start, end), ending: name.slice(end) };
    })
    .filter(({ words }) => words.length >= FEWEST_WORDS);

  const trie = new TermTrie<(typeof named)[number]>();
  for (const [first, namesake] of Map.groupBy(named, ({ words }) => words.join(' ')).values())
    if (first && !namesake) trie.add(first.words, first);

  return (text) => {
    const matches = trie.findAll(bareWordsOf(text));
    const words = matches.length > 0 ? wordsOf(text) : [];
    return matches
      .sort((a, b) => b.end - b.start - (a.end - a.start))
      .flatMap(({ value: { id, core, ending }, start: first, end: last }): Candidate[] => {
        const [start, wordsEnd] = [words[first]!.start, words[last - 1]!.end];
        const isCited = text.slice(start, wordsEnd) === core && /^\p{Lu}/u.test(core);
        if (!isCited && last - first < WORDS_IN_ANY_CASE) return [];
        const end = wordsEnd + (text.startsWith(ending, wordsEnd) ? ending.length : 0);
        return [{ kind: 'thread', start, end, url: routes.thread(id), title: 'Thread on this site' }];
      });
  };
}
