import type { Nodes } from 'mdast';
import type { Thread } from '../../../../src/core/model.ts';
import { type Candidate, forEachPassage, LONGEST_PASSAGE } from './passage.ts';
import { titleFinder } from './title-mentions.ts';

/** The passages of a thread that cite titles. Nothing else about its links depends on other threads. */
export type Citations = [text: string, titles: Candidate[]][];

export function citationFinder(threads: Thread[]): (thread: Thread) => Citations {
  const findTitles = titleFinder(threads);
  return ({ posts }) => {
    const citations: Citations = [];
    const search = (text: string) => {
      const titles = text.length > LONGEST_PASSAGE ? [] : findTitles(text);
      if (titles.length > 0) citations.push([text, titles]);
    };
    const enter = (node: Nodes) => {
      if (node.type === 'paragraph' || node.type === 'tableCell') forEachPassage(node.children, search);
      else if ('children' in node) node.children.forEach(enter);
    };
    for (const { body } of posts) body.forEach(enter);
    return citations;
  };
}
