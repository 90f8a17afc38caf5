// A site in miniature: the stages that name things, and a ledger that goes through its file format on every build.
import { distinctIds } from '../../../scripts/ingest/dedupe/ids.ts';
import { digest } from '../../../scripts/ingest/shared/fingerprint.ts';
import { anchorCode } from '../../../scripts/ingest/link/anchor-code.ts';
import { anchorPosts } from '../../../scripts/ingest/shared/anchor-posts.ts';
import { forwardsOf } from '../../../scripts/course/ledger/forwards-of.ts';
import { keepNames } from '../../../scripts/course/ledger/index.ts';
import { parseLedger, printLedger } from '../../../scripts/course/ledger/ledger-file.ts';
import { reconcile } from '../../../scripts/course/ledger/reconcile.ts';
import { follow } from '../../../src/core/addresses/follow.ts';
import { toBlocks } from '../../../src/core/blocks.ts';
import { post, thread } from '../../support/threads.ts';

/** Words that no other seed gives. */
export const words = (seed, length = 60) =>
  Array.from({ length }, (_, at) =>
    digest(`${seed} ${at}`, 6).replace(/\d/g, (digit) => 'aeiouylrst'[digit]),
  ).join(' ');

export const fenced = (...lines) => `\n\n\`\`\`scala\n${lines.join('\n')}\n\`\`\`\n\n`;

/** Publishes threads, each a list of posts in Markdown or an object with such `posts`, after an earlier site. */
export function publish(sources, earlier) {
  const before = earlier ? parseLedger(earlier.text, 'ledger.json') : new Map();
  const given = sources.map((source) => (Array.isArray(source) ? { posts: source } : source));
  const ids = distinctIds(given.map(({ posts }) => post(posts[0])));
  const named = given.map(({ posts, ...more }, at) => thread(ids[at], `Thread ${at}`, posts, more));
  const threads = keepNames(named, before).map((kept) => ({
    ...kept,
    posts: anchorCode(anchorPosts(kept.posts)),
  }));
  const ledger = reconcile(before, threads);
  const forwards = forwardsOf(ledger, threads);
  return {
    threads,
    forwards,
    text: printLedger(ledger),
    /** The address of a thread, of one of its posts, or of a block of that post, by their numbers. */
    at(threadAt, postAt, blockAt) {
      const { id, posts } = threads[threadAt];
      if (postAt === undefined) return `/q/${id}/`;
      const blocks = toBlocks(posts[postAt].body).filter(({ kind }) => kind === 'code');
      return `/q/${id}/#${(blockAt === undefined ? posts[postAt] : blocks[blockAt]).anchor}`;
    },
    leads(address) {
      const followed = follow(address, forwards);
      return followed.status === 'withdrawn' ? 'withdrawn' : followed.address;
    },
  };
}
