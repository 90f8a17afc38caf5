import type { Code } from 'mdast';
import { setBlockLink } from '../../../../src/core/markdown/block-link.ts';
import { errorFinder } from '../../../../src/core/mentions/find-errors.ts';
import type { Post, Shown, Thread } from '../../../../src/core/model.ts';
import { routes } from '../../../../src/core/routes.ts';
import type { Guides } from '../../../../src/core/guides/guide-schemas.ts';
import { copyTree, nodesOf } from '../../../../src/core/markdown/trees.ts';
import { messagesIn } from '../block-parts.ts';
import { isInTitle, showsOtherLanguage } from '../guides-shown.ts';
import type { Citations } from './citations.ts';
import { conceptFinder } from './concept-mentions.ts';
import {
  type Candidate,
  LONGEST_PASSAGE,
  mapPassages,
  type Passage,
  readPassage,
  widen,
  withLinks,
} from './passage.ts';
import { LinkQuota } from './link-quota.ts';
import { symbolMentionFinder } from './symbol-mentions.ts';

/** Makes a function that links the first mention of each guide and thread. No word of a post changes. */
export function mentionLinker(guides: Guides) {
  const findConcepts = conceptFinder(guides.concepts);
  const findSymbols = symbolMentionFinder(guides.symbols);
  const findWordings = errorFinder(guides.errors);
  const errorTitles = new Map(guides.errors.map(({ slug, title }) => [slug, title]));
  const findErrors = (text: string) =>
    findWordings(text).map(({ slug, start, end }): Candidate => ({
      kind: 'error',
      start,
      end,
      url: routes.error(slug),
      title: `Explained: ${errorTitles.get(slug)}`,
    }));

  return (thread: Thread, symbols: Shown[], citations: Citations, isScala = true) => {
    const titlesIn = new Map(citations);
    const askedAbout = symbols.filter(isInTitle).map(({ slug }) => slug);
    const quota = new LinkQuota(routes.thread(thread.id));

    function linkBlock(block: Code): void {
      const error = messagesIn(block.value, block.lang ?? 'text')
        .flatMap(findErrors)
        .find((candidate) => quota.take(candidate));
      if (error) setBlockLink(block, error.url, error.title);
    }

    function linkPost(post: Post): Post {
      const isForeign = !isScala || showsOtherLanguage(thread, post);
      const candidatesIn = (passage: Passage) => [
        ...(titlesIn.get(passage.text) ?? []),
        ...(isScala ? findErrors(passage.text) : []),
        ...(isForeign ? [] : findSymbols(passage, askedAbout)),
        ...findConcepts(passage, thread.concepts),
      ];
      const body = copyTree(post.body);
      for (const node of nodesOf(body, 'code', 'paragraph', 'tableCell')) {
        if (node.type === 'code') {
          if (isScala) linkBlock(node);
          continue;
        }
        quota.startParagraph();
        node.children = mapPassages(node.children, (nodes) => {
          const passage = readPassage(nodes);
          if (passage.text.length > LONGEST_PASSAGE) return nodes;
          return withLinks(nodes, quota.choose(candidatesIn(passage).map((span) => widen(span, passage))));
        });
      }
      return { ...post, body };
    }

    return { posts: thread.posts.map(linkPost), mentions: quota.linked };
  };
}
