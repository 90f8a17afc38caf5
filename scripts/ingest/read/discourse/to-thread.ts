import type { Post, ThreadCopy } from '../../../../src/core/model.ts';
import { hostOf } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import { convertBody } from '../convert-body.ts';
import { type Filter, passes } from '../filter.ts';
import { htmlToMdast } from '../html/index.ts';
import { isoDateOf } from '../iso-date.ts';
import type { From } from '../reader.ts';
import { threadOf } from '../thread-of.ts';
import { cookedDialect } from './cooked.ts';
import type { Topic, TopicPost } from './schema.ts';

/** A notice such as "closed this topic", and a whisper among staff. */
const UNSHOWN_TYPES = new Set([3, 4]);
const LIKE = 2;

const isShown = (post: TopicPost) =>
  !UNSHOWN_TYPES.has(post.post_type ?? 1) && !post.hidden && !post.user_deleted && !post.deleted_at;

/** A post's own `score` measures reading time. */
const likesOf = (post: TopicPost) =>
  post.actions_summary && (post.actions_summary.find(({ id }) => id === LIKE)?.count ?? 0);

export function toThread(
  topic: Topic,
  forum: string | undefined,
  { file, shortfalls }: From,
  filter: Filter,
): ThreadCopy | undefined {
  const { id, tags, post_stream: stream } = topic;
  const held = stream.posts ?? [];
  const name = id ?? 'with no number';
  const leaveOut = (why: string) => void shortfalls.add(`topics left out for ${why}`, name);
  const [first, ...later] = held.filter(isShown);
  if (!passes({ tags, score: first?.post_number === 1 ? likesOf(first) : undefined }, filter))
    return undefined;
  if (topic.archetype === 'private_message') return leaveOut('being private messages');
  if (first?.post_number !== 1) return leaveOut('having their first post missing, hidden or deleted');

  const url = forum && id && `${forum}/t/${slugOf(topic)}/${id}`;
  function toPost(post: TopicPost): Post | undefined {
    const { post_number: number, username } = post;
    const address = url && (number === 1 ? url : `${url}/${number}`);
    const convert = () => htmlToMdast(post.cooked ?? '', { base: address, dialect: cookedDialect(forum) });
    const body = convertBody(convert, { kind: 'posts', id: `${name}/${number}` }, shortfalls);
    const authorUrl = forum && username && `${forum}/u/${encodeURIComponent(username.toWellFormed())}`;
    const isAccepted = post.accepted_answer || topic.accepted_answer?.post_number === number;
    return (
      body && {
        body,
        boundary: 'source',
        credit: { author: cleanLine(username), authorUrl, date: isoDateOf(post.created_at), url: address },
        sourceId: String(number),
        score: likesOf(post),
        accepted: (number > 1 && isAccepted) || undefined,
      }
    );
  }
  const opening = toPost(first);
  if (!opening) return undefined;
  const replies = later.flatMap((post) => toPost(post) ?? []);

  const counted = stream.stream?.length ?? topic.posts_count ?? 0;
  if (counted > held.length)
    shortfalls.add('partial topics', `${name} (has ${held.length} of ${counted} posts)`);
  const missingPosts = Math.max(0, counted - held.length) + later.length - replies.length || undefined;
  return threadOf({
    kind: 'discussion',
    title: topic.title,
    tags,
    posts: [opening, ...replies.toSorted((a, b) => Number(b.accepted ?? 0) - Number(a.accepted ?? 0))],
    origin: { file: file.name },
    source: { platform: 'discourse', site: hostOf(forum), id, url, missingPosts },
  });
}

/** Slugs arrive percent-encoded, and the forum answers to any. */
const slugOf = ({ slug = '' }: Topic) => (/^[\w%-]+$/.test(slug) ? slug : 'topic');
