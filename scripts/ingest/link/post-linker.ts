import { errorFinder } from '../../../src/core/mentions/find-errors.ts';
import { symbolFinder } from '../../../src/core/mentions/find-symbols.ts';
import type { LinkedThread, Thread } from '../../../src/core/model.ts';
import type { Guides } from '../../../src/core/guides/guide-schemas.ts';
import { isOffTopic } from '../shared/shows-scala.ts';
import { anchorCode } from './anchor-code.ts';
import { anchorPosts } from '../shared/anchor-posts.ts';
import { errorsShown, symbolsShown } from './guides-shown.ts';
import type { Citations } from './mentions/citations.ts';
import { mentionLinker } from './mentions/index.ts';
import { spokenFinder } from './spoken-symbols.ts';

type LinkedPosts = Pick<LinkedThread, 'posts' | 'mentions' | 'symbols' | 'errors'>;

/** Makes a pure function that links and anchors one thread's posts, and lists the guides that they show. */
export function postLinker(guides: Guides): (thread: Thread, citations: Citations) => LinkedPosts {
  const linkMentions = mentionLinker(guides);
  const findSymbols = symbolFinder(guides.symbols);
  const findSpoken = spokenFinder(guides.symbols);
  const findErrors = errorFinder(guides.errors);
  return (thread, citations) => {
    const isScala = !isOffTopic(thread);
    const symbols = isScala ? symbolsShown(thread, findSymbols, findSpoken) : [];
    const { posts, mentions } = linkMentions(thread, symbols, citations, isScala);
    const errors = isScala ? errorsShown(thread, findErrors) : [];
    return { posts: anchorCode(anchorPosts(posts)), mentions, symbols, errors };
  };
}
