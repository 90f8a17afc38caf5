import type { Post, ThreadCopy } from '../../../src/core/model.ts';
import { isOffTopic } from '../shared/shows-scala.ts';
import { cleanLine } from '../../lib/files/clean-text.ts';
import { labelCode } from './label-code.ts';

interface Exported extends Pick<ThreadCopy, 'kind' | 'origin' | 'source'> {
  title?: string;
  tags?: string[];
  posts: [Post, ...Post[]];
}

/** Gives each code block of an exported thread a language. A missing title is left empty, for `restore` to infer. */
export function threadOf(exported: Exported): ThreadCopy {
  const title = cleanLine(exported.title) ?? '';
  const tags = (exported.tags ?? []).flatMap((tag) => cleanLine(tag) ?? []);
  const bodies = exported.posts.map(({ body }) => body);
  labelCode(bodies, title, tags, !isOffTopic({ ...exported, title, tags }));
  return { ...exported, title, titleFrom: title ? 'source' : 'inferred', tags };
}
