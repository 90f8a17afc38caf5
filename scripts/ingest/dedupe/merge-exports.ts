// Structured copies of one question merge post by post. No post's text is ever mixed with another's.
import { plainText } from '../../../src/core/blocks.ts';
import type { Comment, Post, Source, ThreadCopy } from '../../../src/core/model.ts';
import { lettersOf, OPENING_LENGTH } from '../shared/fingerprint.ts';

const openingOf = ({ body }: Comment) => {
  const text = plainText(body);
  return lettersOf(text).slice(0, OPENING_LENGTH) || text;
};
const known = <T extends object>(facts: T | undefined) =>
  Object.fromEntries(Object.entries(facts ?? {}).filter(([, value]) => value !== undefined)) as T;

/** The richer copy's post, with whatever only the other knows. */
function fill(post: Post, other: Post): Post {
  const seen = new Set(post.comments?.map(openingOf));
  const added = other.comments?.filter((comment) => !seen.has(openingOf(comment))) ?? [];
  const dateOf = ({ credit }: Comment) => Date.parse(credit?.date ?? '') || 0;
  const comments = [...(post.comments ?? []), ...added].sort((a, b) => dateOf(a) - dateOf(b));
  return {
    ...other,
    ...known(post),
    body: post.body.length > 0 ? post.body : other.body,
    credit: { ...other.credit, ...known(post.credit) },
    ...(comments.length > 0 && { comments }),
  };
}

function mergeTwo(posts: Post[], others: Post[]): Post[] {
  const merged = [...posts];
  const byId = new Map(posts.map(({ sourceId }, at) => [sourceId, at]));
  const byOpening = new Map(posts.map((post, at) => [openingOf(post), at]));
  const placeOf = (other: Post) => {
    if (other.sourceId && byId.has(other.sourceId)) return byId.get(other.sourceId);
    const at = byOpening.get(openingOf(other));
    return at && !(other.sourceId && posts[at]?.sourceId) ? at : undefined;
  };
  // The asker may have changed their mind between two exports.
  const hasAccepted = posts.some(({ accepted }) => accepted);
  for (const [index, post] of others.entries()) {
    const other = hasAccepted && post.accepted ? { ...post, accepted: false } : post;
    const at = index === 0 ? 0 : placeOf(other);
    if (at === undefined) merged.push(other);
    else merged[at] = { ...fill(merged[at]!, other), ...(other.accepted && { accepted: true }) };
  }
  return merged;
}

/** The posts of all copies, which come richest first. */
export function postsOfExports(copies: readonly ThreadCopy[]): Post[] {
  const [question, ...answers] = copies.map(({ posts }) => posts).reduce(mergeTwo);
  if (answers.length >= copies[0]!.posts.length)
    answers.sort(
      copies[0]!.kind === 'discussion'
        ? (a, b) => Number(a.sourceId ?? Infinity) - Number(b.sourceId ?? Infinity) || 0
        : (a, b) => (b.score ?? 0) - (a.score ?? 0),
    );
  return [question!, ...answers.sort((a, b) => Number(!a.accepted) - Number(!b.accepted))];
}

/** All that the copies know of the source, given how many posts they came to. */
export function sourceOfExports(copies: readonly ThreadCopy[], postCount: number): Source | undefined {
  const sources = copies.flatMap(({ source }) => source ?? []);
  if (sources.length === 0) return undefined;
  const counted = copies.reduce(
    (most, { source, posts }) => Math.max(most, posts.length + (source?.missingPosts ?? 0)),
    0,
  );
  const targets = sources.flatMap(({ duplicateOf }) => duplicateOf ?? []);
  const duplicateOf = [...Map.groupBy(targets, ({ id }) => id).values()].map((same) =>
    same.reduce((target, other) => ({ ...other, ...known(target) })),
  );
  return known({
    ...sources.reduce((source, other) => ({ ...other, ...known(source) })),
    platform: sources.find(({ platform }) => platform !== 'markdown')?.platform ?? 'markdown',
    duplicateOf: duplicateOf.length > 0 ? duplicateOf : undefined,
    missingPosts: counted > postCount ? counted - postCount : undefined,
  });
}
