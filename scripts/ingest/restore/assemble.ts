import { isStructured, type Post, type ThreadCopy } from '../../../src/core/model.ts';
import { isContent, KIND_OF_SHAPE, threadsOf, type Layout, type Line } from '../shared/layout.ts';
import { repairPosts } from './repair/index.ts';
import { namesIn } from './repair/inline/names.ts';
import { postsOf, runsOf } from './repair/runs.ts';
import { titleOf } from './repair/title/index.ts';

/** Builds the threads that a layout describes, with their prose and code repaired. */
export function assembleThreads(layout: Layout): ThreadCopy[] {
  return threadsOf(layout).flatMap((lines) => assembleThread(lines, layout) ?? []);
}

function assembleThread(lines: Line[], { file, shape }: Layout): ThreadCopy | undefined {
  const title = lines.find(({ role }) => role.value === 'title');
  const tags = title?.tags ?? [];
  const linesByPost = postsOf(lines);
  const { bodies, names } = repairPosts(linesByPost.map(runsOf), shape, title?.text ?? '', tags);
  const posts = bodies.map((body, at): Post => ({
    body,
    boundary: (at > 0 && linesByPost[at]?.[0]?.starts.from) || 'source',
  }));
  const [question] = posts;
  const [first, last] = [title ?? lines.find(isContent), lines.findLast(isContent)];
  if (!question || !first || !last) return undefined;
  return {
    kind: KIND_OF_SHAPE[shape],
    title: title?.text ?? titleOf(question, names),
    titleFrom: title ? 'source' : 'inferred',
    tags,
    posts,
    origin: { file, lines: [first.number, last.number] },
  };
}

/** An export may lack a title too. */
export const withTitle = (copy: ThreadCopy): ThreadCopy =>
  copy.title || !isStructured(copy) ? copy : { ...copy, title: titleOf(copy.posts[0]!, namesIn([])) };
