import type { ThreadCopy } from '../../../../src/core/model.ts';
import { unknownSiteNotice } from '../addresses.ts';
import { isObject } from '../json-fields.ts';
import type { From, ReadContext } from '../reader.ts';
import { findForums } from './find-forums.ts';
import { type Topic, topicSchema } from './schema.ts';
import { toThread } from './to-thread.ts';

interface Page {
  topic: Topic;
  from: From;
}

/** Gathers topics. A forum sends twenty posts at a time, so one topic may span several files. */
export class Topics {
  readonly #pages: Page[] = [];

  /** Says whether `value` was a topic. */
  take(value: unknown, from: From): boolean {
    const topic = isObject(value) && 'post_stream' in value ? topicSchema.safeParse(value).data : undefined;
    if (!topic) return false;
    const [post] = topic.post_stream.posts ?? [];
    this.#pages.push({
      topic: { ...topic, id: topic.id ?? post?.topic_id, slug: topic.slug ?? post?.topic_slug },
      from,
    });
    return true;
  }

  threadsByFile({ filter, inform, sourceSite }: ReadContext): ThreadCopy[][] {
    // Two forums may use one number, but hardly with one slug.
    const pagesOf = Map.groupBy(this.#pages, (page) =>
      page.topic.id ? `${page.topic.id} ${page.topic.slug}` : page,
    );
    const whole = [...pagesOf.values()].map(joinPages);
    const forums = findForums(whole.map(({ topic }) => topic));
    const unplaced = new Set<string>();
    const threads = whole.flatMap(({ topic, from }, at) => {
      const forum = forums[at] ?? (sourceSite && `https://${sourceSite}`);
      const thread = toThread(topic, forum, from, filter);
      if (thread && !forum) unplaced.add(from.file.path);
      return thread ? [{ thread, from }] : [];
    });
    if (unplaced.size > 0) inform(unknownSiteNotice([...unplaced]));
    return [...Map.groupBy(threads, ({ from }) => from).values()].map((own) =>
      own.map(({ thread }) => thread),
    );
  }
}

function joinPages(pages: Page[]): Page {
  const postsOf = ({ topic }: Page) => topic.post_stream.posts ?? [];
  const lengthOf = ({ topic }: Page) => topic.post_stream.stream?.length ?? (topic.title ? 0 : -1);
  const main = pages.reduce((best, page) => (lengthOf(page) > lengthOf(best) ? page : best));
  const byNumber = new Map([...pages, main].flatMap(postsOf).map((post) => [post.post_number, post]));
  const posts = [...byNumber.values()].sort((a, b) => a.post_number - b.post_number);
  return { ...main, topic: { ...main.topic, post_stream: { ...main.topic.post_stream, posts } } };
}
