import { plainText } from '../../../src/core/blocks.ts';
import {
  isStructured,
  type Origin,
  type Post,
  type Thread,
  type ThreadCopy,
} from '../../../src/core/model.ts';
import { memoize } from '../shared/performance.ts';
import { digest, idOfQuestion } from '../shared/fingerprint.ts';
import { absorbScrape } from './absorb-scrape.ts';
import { groupExports } from './group-exports.ts';
import { groupRepeats } from './group-repeats.ts';
import { distinctIds } from './ids.ts';
import { postsOfExports, sourceOfExports } from './merge-exports.ts';
import { isMarked, mergePosts, TRUST } from './merge-posts.ts';

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
const contentKey = (value: unknown) => digest(JSON.stringify(value), 16);

const byPlace = (a: Origin, b: Origin) =>
  compare(a.file, b.file) || (a.lines?.[0] ?? 0) - (b.lines?.[0] ?? 0);

/** How much a structured copy holds: each post, each comment, and each fact about a post. */
const richnessOf = ({ posts }: ThreadCopy) =>
  posts
    .flatMap((post) => [post, ...(post.comments ?? []), post.score, ...Object.values(post.credit ?? {})])
    .filter((held) => held !== undefined).length;

/** Best first: structured and richest, then with the surest boundaries, then the fullest. The content settles ties, never the file. */
function ranked(copies: readonly ThreadCopy[]): ThreadCopy[] {
  const keyOf = memoize(({ posts, title, titleFrom, kind, tags }: ThreadCopy) =>
    contentKey([posts, title, titleFrom, kind, tags]),
  );
  return copies
    .map((copy) => ({
      copy,
      structured: isStructured(copy) ? richnessOf(copy) : 0,
      trust: isMarked(copy.posts) ? TRUST[copy.posts[1]?.boundary ?? 'inferred'] : 0,
      size: copy.posts.reduce((size, { body }) => size + plainText(body).length, 0),
    }))
    .sort(
      (a, b) =>
        b.structured - a.structured ||
        b.trust - a.trust ||
        b.size - a.size ||
        compare(keyOf(a.copy), keyOf(b.copy)),
    )
    .map(({ copy }) => copy);
}

function postsOfScrapes(copies: ThreadCopy[]): Post[] {
  if (copies.length === 1) return copies[0]?.posts ?? [];
  const versions = new Map(copies.map(({ posts }) => [contentKey(posts), posts]));
  return [...versions.values()].reduce(mergePosts);
}

/** A structured copy that arrives later must not move the thread's address. */
function namingQuestion(copies: ThreadCopy[]): Post {
  const question = (copies.find((copy) => !isStructured(copy)) ?? copies[0])?.posts[0];
  if (!question) throw new Error('A thread has no question.');
  return question;
}

function contentOf(copies: ThreadCopy[]): Pick<Thread, 'posts' | 'source' | 'scrapedPosts'> {
  const exports = copies.filter(isStructured);
  if (exports.length === 0) return { posts: postsOfScrapes(copies) };
  const scrapes = copies.filter((copy) => !isStructured(copy));
  const structured = postsOfExports(exports);
  const scrapedPosts = scrapes.length > 0 ? postsOfScrapes(scrapes) : undefined;
  const posts = scrapedPosts ? absorbScrape(structured, scrapedPosts) : structured;
  return { posts, scrapedPosts, source: sourceOfExports(exports, posts.length) };
}

function mergeCopies(copies: ThreadCopy[], id: string): Thread {
  const { kind, title, titleFrom } = copies.reduce((best, copy) =>
    TRUST[copy.titleFrom] > TRUST[best.titleFrom] ? copy : best,
  );
  return {
    id,
    aliases: [...new Set(copies.flatMap(({ posts }) => posts.slice(0, 1).map(idOfQuestion)))].sort(),
    kind,
    title,
    titleFrom,
    tags: [...new Set(copies.flatMap(({ tags }) => tags))],
    ...contentOf(copies),
    origins: copies.map(({ origin }) => origin).sort(byPlace),
    concepts: [],
  };
}

/** An alias must lead to one thread only, and never hide a thread's own id. */
function withSoleAliases(threads: Thread[]): Thread[] {
  const names = threads.flatMap(({ id, aliases }) => [...new Set([id, ...aliases])]);
  const claims = Map.groupBy(names, (name) => name);
  return threads.map((thread) => ({
    ...thread,
    aliases: thread.aliases.filter((alias) => alias !== thread.id && claims.get(alias)?.length === 1),
  }));
}

/** Turns copies into distinct threads, sorted by id. Neither file names nor their order affect the result. */
export function mergeRepeats(copies: readonly ThreadCopy[]): Thread[] {
  const all = ranked(copies);
  const scrapes = all.filter((copy) => !isStructured(copy));
  const groups = groupRepeats(groupExports(all.filter(isStructured)), scrapes);
  const ids = distinctIds(groups.map(namingQuestion));
  const threads = groups.map((group, at) => mergeCopies(group, ids[at] ?? ''));
  return withSoleAliases(threads).sort((a, b) => compare(a.id, b.id));
}

function postsOfBoth(thread: Thread, repeat: Thread): Post[] {
  if (isStructured(thread)) return absorbScrape(thread.posts, repeat.posts);
  return isStructured(repeat)
    ? absorbScrape(repeat.posts, thread.posts)
    : mergePosts(thread.posts, repeat.posts);
}

/** Merges into `thread` a repeat that only an editor recognised. */
export function absorbRepeat(thread: Thread, repeat: Thread): void {
  thread.posts = postsOfBoth(thread, repeat);
  thread.source ??= repeat.source;
  thread.aliases = [...thread.aliases, repeat.id, ...repeat.aliases].sort();
  thread.origins = [...thread.origins, ...repeat.origins].sort(byPlace);
  thread.tags = [...new Set([...thread.tags, ...repeat.tags])];
  thread.concepts = [...new Set([...thread.concepts, ...repeat.concepts])];
  if (thread.titleFrom === 'inferred' && repeat.titleFrom !== 'inferred') {
    thread.title = repeat.title;
    thread.titleFrom = repeat.titleFrom;
  }
}
