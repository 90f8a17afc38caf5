// A structured thread takes over from its flattened copy, to which links may already lead.
import type { Post } from '../../../src/core/model.ts';
import { anchorPosts } from '../shared/anchor-posts.ts';
import { matchPassages } from './match-passages.ts';
import { mergePosts } from './merge-posts.ts';
import { toPassages } from './passages.ts';

const passagesOf = (posts: readonly Post[]) =>
  posts.flatMap((post, index) => toPassages([post]).map((passage) => ({ ...passage, index })));

/** For each scraped post, which of `posts` it is: the one that it opens with, or else the one with most of its text. */
function homesOf(scraped: readonly Post[], posts: readonly Post[]): (number | undefined)[] {
  const [own, kept] = [passagesOf(scraped), passagesOf(posts)];
  const matches = matchPassages(own, kept);
  const shares = scraped.map(() => new Map<number, number>());
  for (const [at, { index, opens, tokens }] of own.entries()) {
    const home = kept[matches[at]?.first ?? -1];
    const weight = opens && home?.opens ? Infinity : tokens.length;
    if (home) shares[index]?.set(home.index, (shares[index].get(home.index) ?? 0) + weight);
  }
  return shares.map((share) => [...share].sort((a, b) => b[1] - a[1])[0]?.[0]);
}

/** An answer that was cut or spelt otherwise in the scrape keeps the anchor that it had there. */
function withAnchorsOf(scraped: Post[], posts: Post[]): Post[] {
  const before = anchorPosts(scraped).map(({ anchor }) => anchor);
  const now = anchorPosts(posts).map(({ anchor }) => anchor);
  const [had, has] = [new Set(before), new Set(now)];
  if (had.isSubsetOf(has)) return posts;
  const inherited = new Map<number, string>();
  for (const [at, home] of homesOf(scraped, posts).entries()) {
    const anchor = before[at]!;
    if (home && !has.has(anchor) && !had.has(now[home]!) && !inherited.has(home)) inherited.set(home, anchor);
  }
  return posts.map((post, at) => (inherited.has(at) ? { ...post, anchor: inherited.get(at) } : post));
}

/** The structured posts, untouched, then the answers that only the scrape has. */
export function absorbScrape(structured: Post[], scraped: Post[]): Post[] {
  const credited = structured.filter(({ credit }) => credit);
  const extra = mergePosts(structured, scraped).filter(({ credit }) => !credit);
  return withAnchorsOf(scraped, [...credited, ...extra]);
}
