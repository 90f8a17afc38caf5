import type { Post, ThreadCopy } from '../../../src/model.ts';
import { isContent, KIND_OF_SHAPE, threadsOf, type Layout } from '../layout.ts';

export function assembleThreads(layout: Layout): ThreadCopy[] {
  return threadsOf(layout).flatMap((lines): ThreadCopy[] => {
    const title = lines.find((line) => line.role.value === 'title');
    const content = lines.filter(isContent);
    const [first] = content;
    if (!first) return [];
    const posts: Post[] = [];
    for (const line of content) {
      if (line === first) posts.push({ body: [], boundary: 'source' });
      else if (line.starts.value === 'post') posts.push({ body: [], boundary: line.starts.from });
      const body = posts.at(-1)?.body ?? [];
      const last = body.at(-1);
      if (line.role.value === 'prose') body.push({ type: 'paragraph', children: [{ type: 'text', value: line.text }] });
      else if (last?.type === 'code') last.value += `\n${line.text}`;
      else body.push({ type: 'code', lang: 'scala', value: line.text });
    }
    return [
      {
        kind: KIND_OF_SHAPE[layout.shape],
        title: title?.text ?? first.text.split(' ').slice(0, 12).join(' '),
        titleFrom: title ? 'source' : 'inferred',
        tags: title?.tags ?? [],
        posts,
        origin: { file: layout.file, lines: [(title ?? first).number, (content.at(-1) ?? first).number] },
      },
    ];
  });
}
