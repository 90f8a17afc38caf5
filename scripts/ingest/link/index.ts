import type { LinkedThread, Thread } from '../../../src/core/model.ts';
import { keyOf, NO_CACHE } from '../../lib/cache/index.ts';
import type { Guides } from '../../../src/core/guides/guide-schemas.ts';
import { mapWithProgress } from '../../lib/progress/index.ts';
import { findAlike } from './find-alike.ts';
import { findNeighbours } from './find-neighbours.ts';
import { linkSources } from './link-sources.ts';
import { citationFinder, type Citations } from './mentions/citations.ts';
import { threadVectors } from './thread-vectors.ts';
import { errorFinder } from '../../../src/core/mentions/find-errors.ts';
import { symbolFinder } from '../../../src/core/mentions/find-symbols.ts';
import { isOffTopic } from '../shared/shows-scala.ts';
import { anchorCode } from './anchor-code.ts';
import { anchorPosts } from '../shared/anchor-posts.ts';
import { errorsShown, symbolsShown } from './guides-shown.ts';
import { mentionLinker } from './mentions/index.ts';
import { spokenFinder } from './spoken-symbols.ts';

const MOST_RELATED = 5;

export function linkThreads(
  threads: Thread[],
  guides: Guides,
  isSample: (thread: Thread) => boolean,
  cache = NO_CACHE,
): Omit<LinkedThread, 'notes'>[] {
  const vectors = threadVectors(threads);
  const neighbours = findNeighbours(threads, vectors);
  const alikeById = findAlike(threads, neighbours, vectors);
  const citationsIn = citationFinder(threads);
  const linkPosts = postLinker(guides);
  const remember = cache.namespace('links', guides);
  const titles = threads.map(({ id, title, titleFrom }) => [id, title, titleFrom]);
  const rememberCitations = cache.namespace('citations', titles);
  const linked = mapWithProgress(threads, (thread, index) => {
    const key = keyOf(thread);
    const citations = rememberCitations(key, () => citationsIn(thread));
    const { posts, ...shown } = remember([key, citations], () => linkPosts(thread, citations));
    const alike = alikeById.get(thread.id) ?? [];
    const near = (neighbours[index] ?? []).map(({ id }) => id);
    return {
      ...thread,
      posts,
      alike,
      related: near.filter((id) => !alike.includes(id)).slice(0, MOST_RELATED),
      ...shown,
      sample: isSample(thread),
    };
  });
  return linkSources(linked);
}

/** Makes a pure function that links and anchors one thread's posts, and lists the guides that they show. */
function postLinker(guides: Guides) {
  const linkMentions = mentionLinker(guides);
  const findSymbols = symbolFinder(guides.symbols);
  const findSpoken = spokenFinder(guides.symbols);
  const findErrors = errorFinder(guides.errors);
  return (thread: Thread, citations: Citations) => {
    const isScala = !isOffTopic(thread);
    const symbols = isScala ? symbolsShown(thread, findSymbols, findSpoken) : [];
    const { posts, mentions } = linkMentions(thread, symbols, citations, isScala);
    const errors = isScala ? errorsShown(thread, findErrors) : [];
    return { posts: anchorCode(anchorPosts(posts)), mentions, symbols, errors };
  };
}
