import type { Thread } from '../../../../src/core/model.ts';
import { nodesOf } from '../../../../src/core/markdown/trees.ts';
import { type Candidate, LONGEST_PASSAGE, mapPassages, readPassage, type Words } from './passage.ts';
import { titleFinder } from './title-mentions.ts';

/** The passages of a thread that cite titles. Nothing else about its links depends on other threads. */
export type Citations = [text: string, titles: Candidate[]][];

export function citationFinder(threads: Thread[]): (thread: Thread) => Citations {
  const findTitles = titleFinder(threads);
  return ({ posts }) => {
    const citations: Citations = [];
    const search = (run: Words[]) => {
      const { text } = readPassage(run);
      const titles = text.length > LONGEST_PASSAGE ? [] : findTitles(text);
      if (titles.length > 0) citations.push([text, titles]);
      return run;
    };
    for (const { body } of posts)
      for (const { children } of nodesOf(body, 'paragraph', 'tableCell')) mapPassages(children, search);
    return citations;
  };
}
