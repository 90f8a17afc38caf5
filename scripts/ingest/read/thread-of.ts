import type { Post, ThreadCopy } from '../../../src/core/model.ts';
import { namesIn } from '../restore/repair/inline/names.ts';
import { titleOf } from '../restore/repair/title/index.ts';
import { isOffTopic } from '../tag/shows-scala.ts';
import { cleanLine } from '../../lib/files/clean-text.ts';
import { labelCode } from './label-code.ts';

interface Exported extends Pick<ThreadCopy, 'kind' | 'origin' | 'source'> {
  title?: string;
  tags?: string[];
  posts: [Post, ...Post[]];
}

/** Completes an exported thread: a language for each code block, and a title if the export has none. */
export function threadOf(exported: Exported): ThreadCopy {
  const title = cleanLine(exported.title);
  const tags = (exported.tags ?? []).flatMap((tag) => cleanLine(tag) ?? []);
  const isScala = !isOffTopic({ ...exported, title: title ?? '', tags });
  labelCode(
    exported.posts.map(({ body }) => body),
    title ?? '',
    tags,
    isScala,
  );
  return {
    ...exported,
    title: title ?? titleOf(exported.posts[0], namesIn([])),
    titleFrom: title ? 'source' : 'inferred',
    tags,
  };
}
